package dev.jysh.builtins.extending;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Profile;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.Runner;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
        name = "load_ext",
        header = "Load an extension: a .jysh file, or a jar of magics and completers.",
        customSynopsis = "%load_ext FILE...",
        description = {
            "A `.jysh` file runs among your variables. If it defines `load_ipython_extension(ip)`, that is then called. A"
                    + " jar names its `Magic` and `Completer` classes for Java's `ServiceLoader`.",
            "A bare name is also looked for, with either ending, in `extensions/` in the profile's folder."
        },
        footer = "%load_ext ~/lib/tools.jysh")
final class LoadExt extends Builtin {
    private static final String ENTRY = "load_ipython_extension";

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.first("an extension's file", operands);
        for (String name : operands) {
            UserFile file = locate(call, name);
            if (file.name().endsWith(".jar")) {
                call.confirm("Loaded " + loadJar(call, file));
            } else {
                loadScript(call, file);
            }
        }
        return 0;
    }

    private static UserFile locate(Invocation call, String name) {
        Profile profile = call.session().profile();
        ProfileFolders folders = profile.folders();
        List<String> places = new ArrayList<>();
        if (name.contains("/") || name.endsWith(".jysh") || name.endsWith(".jar")) {
            places.add(name);
        }
        if (folders != null && !name.contains("/")) {
            String base = folders.configFolder(profile.name()) + "/extensions/" + name;
            places.addAll(List.of(base, base + ".jysh", base + ".jar"));
        }
        return places.stream()
                .map(place -> UserFile.named(call, place))
                .filter(UserFile::exists)
                .findFirst()
                .orElseThrow(() -> new Failure("no extension " + Failure.quoted(name)
                        + ": give a .jysh or .jar file, or a name in the profile's extensions/"));
    }

    private static void loadScript(Invocation call, UserFile file) {
        Runner runner = Runner.of(call.scope().task());
        runner.run(new Source(file.name(), file.read()));
        Object entry = runner.scope().find(ENTRY);
        if (entry != null) {
            runner.scope().delete(ENTRY);
            Py.call(call.scope().task(), entry, ShellApi.INSTANCE);
        }
    }

    /** Nothing is added unless all of it loads. The loader stays open, since its classes load as they are used. */
    private static String loadJar(Invocation call, UserFile file) throws IOException {
        URLClassLoader loader =
                new URLClassLoader(new URL[] {file.path().toUri().toURL()}, Magic.class.getClassLoader());
        try {
            List<Magic> magics = provided(Magic.class, loader);
            List<Completer> completers = provided(Completer.class, loader);
            if (magics.isEmpty() && completers.isEmpty()) {
                throw new Failure(Failure.quoted(file.name()) + " names no Magic or Completer in META-INF/services");
            }
            magics.forEach(call.runner().magics()::add);
            call.session().completers().addAll(0, completers);
            return Stream.concat(
                            magics.stream().map(magic -> "%" + magic.name()),
                            completers.stream()
                                    .map(completer -> completer.getClass().getSimpleName()))
                    .collect(Collectors.joining(", "));
        } catch (ServiceConfigurationError | LinkageError e) {
            loader.close();
            throw new Failure("cannot load " + Failure.quoted(file.name()) + ": "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    private static <T> List<T> provided(Class<T> service, ClassLoader loader) {
        return ServiceLoader.load(service, loader).stream()
                .filter(provider -> provider.type().getClassLoader() == loader)
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
