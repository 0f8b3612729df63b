package dev.jysh.lang.lib.interop;

import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Java package, whose attributes are its classes and the packages below it. */
public final class JavaPackage extends PyObject {
    private static final PyType TYPE = PyType.plain("java package");

    private final String name;

    private JavaPackage(String name) {
        this.name = name;
    }

    /** The class or the package with this dotted name; null if there is neither. */
    public static @Nullable Object find(String name) {
        PyType type = findClass(name);
        return type != null ? type : exists(name) ? new JavaPackage(name) : null;
    }

    /** The public class with this name, in which a dot may also lead to a nested class. */
    public static @Nullable PyType findClass(String name) {
        for (String binary = name; binary.contains("."); binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
            Class<?> found = load(binary);
            if (found != null) {
                return Reflection.isVisible(found) ? JavaTypes.of(found) : null;
            }
        }
        return null;
    }

    private static @Nullable Class<?> load(String binaryName) {
        try {
            return Class.forName(binaryName, false, loader());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    private static ClassLoader loader() {
        return Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    }

    private static boolean exists(String name) {
        return exported().anyMatch(known -> (known + ".").startsWith(name + "."))
                || loader().getResource(name.replace('.', '/') + "/") != null;
    }

    private static Stream<String> exported() {
        return ModuleLayer.boot().modules().stream()
                .flatMap(module -> module.getPackages().stream().filter(module::isExported));
    }

    @Override
    public @Nullable Object attribute(Task task, String attribute) {
        return attribute.equals("__name__") ? name : find(name + "." + attribute);
    }

    /** The JDK's packages and classes here. A class loader cannot list those of other libraries. */
    @Override
    public List<String> attributeNames() {
        Set<String> names = new TreeSet<>();
        exported()
                .filter(known -> known.startsWith(name + "."))
                .forEach(known -> names.add(known.substring(name.length() + 1).replaceFirst("\\..*", "")));
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.getPackages().contains(name)) {
                Path folder = Path.of(URI.create("jrt:/" + module.getName())).resolve(name.replace('.', '/'));
                classNames(folder).stream()
                        .filter(simple -> findClass(name + "." + simple) != null)
                        .forEach(names::add);
            }
        }
        return List.copyOf(names);
    }

    private static List<String> classNames(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.matches("\\w+\\.class"))
                    .map(file -> file.replace(".class", ""))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JavaPackage that && that.name.equals(name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String repr() {
        return "<java package '" + name + "'>";
    }
}
