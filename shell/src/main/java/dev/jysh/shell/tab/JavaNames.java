package dev.jysh.shell.tab;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.syntax.Names;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The packages and classes of the Java platform, for {@code import}. No class is initialized. */
final class JavaNames {
    private JavaNames() {}

    /** The next part of every package's name after a start that is empty or ends with a dot. */
    static List<Candidate> packages(String start) {
        List<Candidate> parts = new ArrayList<>();
        for (Module module : ModuleLayer.boot().modules()) {
            for (String name : module.getPackages()) {
                if (name.startsWith(start) && module.isExported(name)) {
                    int dot = name.indexOf('.', start.length());
                    parts.add(Candidate.of(name.substring(start.length(), dot < 0 ? name.length() : dot))
                            .in("Java packages"));
                }
            }
        }
        return parts;
    }

    /** The public classes of a package whose names hold some text. */
    static List<Candidate> classes(String packageName, String part) {
        List<Candidate> classes = new ArrayList<>();
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.getPackages().contains(packageName) && module.isExported(packageName)) {
                for (String file : files(module, packageName)) {
                    String name = file.replace(".class", "");
                    boolean fits = Names.isName(name) && Match.holds(name, part);
                    Class<?> type = fits ? Class.forName(module, packageName + "." + name) : null;
                    if (type != null && Modifier.isPublic(type.getModifiers())) {
                        classes.add(Candidate.of(name).in("classes"));
                    }
                }
            }
        }
        return classes;
    }

    private static List<String> files(Module module, String packageName) {
        Path folder = Path.of(URI.create("jrt:/" + module.getName() + "/" + packageName.replace('.', '/')));
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
