package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.lib.base.PathLike;
import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path of {@code pathlib}. Only a concrete one has the methods that reach the file system. */
public final class PathValue extends PyObject implements PathLike {
    private static final PyType PURE = PathLike.TYPE.subtype("pathlib.PurePath", "", PurePathMethods::define);
    private static final PyType PURE_POSIX = made(PURE, "PurePosixPath", false);
    private static final PyType PATH = PURE_POSIX.subtype("pathlib.Path", "", PathMethods::define);
    private static final PyType POSIX = made(PATH, "PosixPath", true);

    private final boolean concrete;
    private final String root;
    private final List<String> names;

    private PathValue(boolean concrete, String root, List<String> names) {
        this.concrete = concrete;
        this.root = root;
        this.names = names;
    }

    /** {@code Path(name)}. */
    public static PathValue of(String name) {
        return new PathValue(true, PathText.root(name), PathText.parts(name));
    }

    /** The {@code pathlib} module. */
    public static PyModule module() {
        return new PartialModule("pathlib", "File names as objects.", "PureWindowsPath WindowsPath", m -> {
            for (PyType type : List.of(PURE, PURE_POSIX, PATH, POSIX)) {
                m.constant(type.shortName(), type);
            }
        });
    }

    private static PyType made(PyType base, String name, boolean concrete) {
        return base.<PathValue>subtype("pathlib." + name, "", m -> defineConstructor(m, name, concrete))
                .unqualified();
    }

    static void defineConstructor(Members<PathValue> m, String name, boolean concrete) {
        m.function(
                name + "(*pathsegments)",
                concrete
                        ? "A file's name, joined from its parts."
                        : "A file's name that never reaches the file system.",
                (task, segments) -> new PathValue(concrete, "", List.of()).join(((PyTuple) segments).toArray()));
    }

    String root() {
        return root;
    }

    /** The parts after the root. */
    List<String> names() {
        return names;
    }

    String name() {
        return names.isEmpty() ? "" : names.get(names.size() - 1);
    }

    /** The root, if there is one, and the names. */
    PyTuple parts() {
        List<String> parts = new ArrayList<>(root.isEmpty() ? List.of() : List.of(root));
        parts.addAll(names);
        return PyTuple.copyOf(parts);
    }

    /** Another path of the same type. */
    PathValue with(String newRoot, List<String> newNames) {
        return new PathValue(concrete, newRoot, newNames);
    }

    PathValue ancestor(int levels) {
        return with(root, names.subList(0, Math.max(0, names.size() - levels)));
    }

    PathValue join(Object... segments) {
        String joinedRoot = root;
        List<String> joined = new ArrayList<>(names);
        for (Object segment : segments) {
            String text = FileName.fspath(segment);
            if (text.startsWith("/")) {
                joinedRoot = PathText.root(text);
                joined.clear();
            }
            joined.addAll(PathText.parts(text));
        }
        return with(joinedRoot, joined);
    }

    @Override
    public String fileName() {
        return PathText.of(root, names);
    }

    @Override
    public PyType type() {
        return concrete ? POSIX : PURE_POSIX;
    }

    @Override
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        if (operator != BinaryOperator.DIVIDE || (Py.text(other) == null && !(other instanceof PathLike))) {
            return null;
        }
        return reflected ? with("", List.of()).join(other, this) : join(other);
    }

    @Override
    public @Nullable Boolean compare(Comparison operator, Object other) {
        return other instanceof PathValue path ? parts().compare(operator, path.parts()) : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathValue path && root.equals(path.root) && names.equals(path.names);
    }

    @Override
    public int hashCode() {
        return root.length() + names.hashCode();
    }

    @Override
    public String str() {
        return fileName();
    }

    @Override
    public String repr() {
        return type().shortName() + "(" + Py.repr(fileName()) + ")";
    }
}
