package dev.jysh.builtins.config;

import dev.jysh.builtins.base.Failure;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Profile;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.text.Interruption;
import dev.jysh.text.OsPath;
import dev.jysh.text.Printable;
import dev.jysh.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the files of a configuration, and gives them {@code c}, {@code get_config} and {@code load_subconfig}. */
public final class ConfigFiles {
    private static final String CONFIG = "c";

    private final Runner runner;
    private final Loading loading;

    ConfigFiles(Runner runner) {
        this.runner = runner;
        loading = Loading.of(runner.state().session());
    }

    /** The function {@code get_config} or {@code load_subconfig}. */
    public static Object function(String name) {
        return Objects.requireNonNull(Members.declaredBy(ConfigFiles::declare).get(name));
    }

    private static void declare(Members<Object> members) {
        members.function(
                "get_config()",
                "The options, as `c` has them in config.jysh.",
                task -> new ConfigValue(Runner.of(task).state().settings()));
        members.function(
                "load_subconfig(file, profile=None)",
                "Runs another configuration file: one beside this file, or one of another profile.",
                (task, file, profile) -> {
                    new ConfigFiles(Runner.of(task))
                            .include(Py.str(file), Args.given(profile) ? Py.str(profile) : null);
                    return None.VALUE;
                });
    }

    /** Runs a file with {@code c} defined. It is a name that users want for themselves, so it goes again afterwards. */
    boolean runConfig(String file) {
        Scope scope = runner.scope();
        Object hidden = scope.find(CONFIG);
        scope.assign(CONFIG, new ConfigValue(runner.state().settings()));
        try {
            return run(file);
        } finally {
            if (hidden != null) {
                scope.assign(CONFIG, hidden);
            } else if (scope.find(CONFIG) instanceof ConfigValue) {
                scope.delete(CONFIG);
            }
        }
    }

    /** Runs a file to its end whatever fails in it, and says whether nothing did. */
    boolean run(String file) {
        int failures = loading.failures();
        loading.files().push(file);
        try {
            if (!runner.runReporting(new Source(file, SavedText.read(OsPath.of(file))), true)) {
                loading.fail();
            }
        } catch (IOException e) {
            complain(String.valueOf(Failure.cannot("read", file, e).getMessage()));
        } catch (ShellExit exit) {
            // Ending the shell here would lock its user out at every login.
            complain(file + " ended early with status " + exit.status() + "; only exec replaces the shell from there");
        } catch (Interruption interruption) {
            complain("interrupted, so the rest of " + file + " did not run");
        } finally {
            runner.state().setStatus(0);
            loading.files().pop();
        }
        return loading.failures() == failures;
    }

    private void complain(String message) {
        runner.streams().warn("jysh: " + Printable.escape(message));
        loading.fail();
    }

    private void include(String name, @Nullable String profile) {
        if (name.indexOf('\0') >= 0) {
            throw Errors.valueError("embedded null byte");
        }
        String file = OsPath.text(OsPath.resolve(folder(profile), expanded(name)));
        if (profile != null && name.equals(Configuration.FILE)) {
            ShippedProfiles.apply(profile, runner.state().settings());
            if (!Files.exists(OsPath.of(file))) {
                return;
            }
        }
        try {
            Path real = OsPath.of(file).toRealPath();
            List<String> chain = new ArrayList<>(List.of(file));
            for (String open : loading.files()) {
                chain.add(0, open);
                if (Files.isSameFile(real, OsPath.of(open))) {
                    throw Errors.valueError("load_subconfig goes round in a cycle: " + String.join(" -> ", chain));
                }
            }
        } catch (IOException e) {
            throw Errors.os(e, file);
        }
        runConfig(file);
    }

    private String expanded(String name) {
        return name.startsWith("~/") ? runner.state().environment().home() + name.substring(1) : name;
    }

    private String folder(@Nullable String profile) {
        String including = loading.files().peek();
        if (profile == null && including != null) {
            return including.substring(0, including.lastIndexOf('/') + 1);
        }
        Profile own = runner.state().session().profile();
        ProfileFolders folders = own.folders();
        if (folders == null) {
            throw Errors.valueError("this shell has no folder of profiles");
        } else if (profile != null && !folders.exists(profile)) {
            throw Errors.valueError(folders.describeMissing(profile));
        }
        return folders.configFolder(profile == null ? own.name() : profile);
    }
}
