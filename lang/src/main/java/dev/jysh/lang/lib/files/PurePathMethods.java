package dev.jysh.lang.lib.files;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Utf8;
import dev.jysh.text.Wildcard;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The members of a path that need only its name. */
final class PurePathMethods {
    private PurePathMethods() {}

    static void define(Members<PathValue> m) {
        PathValue.defineConstructor(m, "PurePath", false);
        m.property("parts", "The root and the names, in a tuple.", (task, self) -> self.parts());
        m.property("drive", "Always empty.", (task, self) -> "");
        m.property("root", "The leading slash, or nothing.", (task, self) -> self.root());
        m.alias("anchor", "root");
        m.property("name", "The last part.", (task, self) -> self.name());
        m.property("suffix", "The extension, with its dot.", (task, self) -> suffix(self));
        m.property("suffixes", "All the extensions.", (task, self) -> suffixes(self.name()));
        m.property("stem", "The last part without its extension.", (task, self) -> stem(self));
        m.property("parent", "Without the last part.", (task, self) -> self.ancestor(1));
        m.property(
                "parents",
                "The parent, its parent and so on.",
                (task, self) -> PyTuple.of(IntStream.rangeClosed(1, self.names().size())
                        .mapToObj(self::ancestor)
                        .toArray()));
        m.method("as_posix()", "The path as a str.", (task, self) -> self.fileName());
        m.method("__fspath__()", "The path as a str.", (task, self) -> self.fileName());
        m.method("as_uri()", "The path as a file: URI.", (task, self) -> uri(self));
        m.method(
                "is_absolute()",
                "Whether it starts at the root.",
                (task, self) -> !self.root().isEmpty());
        m.method("is_reserved()", "Always false.", (task, self) -> false);
        m.method("joinpath(*args)", "With more parts, as / does.", (task, self, more) -> self.join(segments(more)));
        m.method("with_name(name)", "With another last part.", (task, self, name) -> withName(self, text(name)));
        m.method(
                "with_stem(stem)",
                "With another last part, and the same extension.",
                (task, self, stem) -> withName(self, text(stem) + suffix(self)));
        m.method("with_suffix(suffix)", "With another extension.", (task, self, end) -> withSuffix(self, text(end)));
        m.method(
                "is_relative_to(*other)",
                "Whether it lies in another.",
                (task, self, other) -> liesIn(self, base(self, other)));
        m.method("relative_to(*other)", "The part after another path that it starts with.", PurePathMethods::relative);
        m.method(
                "match(path_pattern)",
                "Whether its end matches a glob.",
                (task, self, glob) -> matches(self, text(glob)));
    }

    private static String text(Object value) {
        return Args.str(value, "the argument");
    }

    private static Object[] segments(Object tuple) {
        return ((PyTuple) tuple).toArray();
    }

    private static String suffix(PathValue path) {
        String name = path.name();
        int dot = name.lastIndexOf('.');
        return dot > 0 && dot < name.length() - 1 ? name.substring(dot) : "";
    }

    private static String stem(PathValue path) {
        return path.name().substring(0, path.name().length() - suffix(path).length());
    }

    private static PyList suffixes(String name) {
        PyList suffixes = new PyList();
        String[] pieces = name.endsWith(".")
                ? new String[0]
                : name.replaceFirst("^\\.+", "").split("\\.", -1);
        for (int i = 1; i < pieces.length; i++) {
            suffixes.add("." + pieces[i]);
        }
        return suffixes;
    }

    private static PathValue withName(PathValue path, String name) {
        requireName(path);
        if (name.startsWith("/") || name.endsWith("/") || PathText.parts(name).size() != 1) {
            throw Errors.valueError("Invalid name " + Py.repr(name));
        }
        return renamed(path, name);
    }

    private static PathValue withSuffix(PathValue path, String suffix) {
        if (suffix.contains("/") || suffix.equals(".") || !(suffix.isEmpty() || suffix.startsWith("."))) {
            throw Errors.valueError("Invalid suffix " + Py.repr(suffix));
        }
        requireName(path);
        return renamed(path, stem(path) + suffix);
    }

    private static PathValue renamed(PathValue path, String name) {
        List<String> names = new ArrayList<>(path.names());
        names.set(names.size() - 1, name);
        return path.with(path.root(), names);
    }

    private static void requireName(PathValue path) {
        if (path.names().isEmpty()) {
            throw Errors.valueError(path.repr() + " has an empty name");
        }
    }

    private static PathValue base(PathValue path, Object other) {
        if (segments(other).length == 0) {
            throw Errors.typeError("need at least one argument");
        }
        return path.with("", List.of()).join(segments(other));
    }

    private static boolean liesIn(PathValue path, PathValue base) {
        return path.root().equals(base.root())
                && PathText.sharedLength(path.names(), base.names())
                        == base.names().size();
    }

    private static Object relative(Task task, PathValue path, Object other) {
        PathValue base = base(path, other);
        if (!liesIn(path, base)) {
            throw Errors.valueError(Py.repr(path.fileName()) + " is not in the subpath of "
                    + Py.repr(base.root() + String.join("/", base.names()))
                    + " OR one path is relative and the other is absolute.");
        }
        return path.with(
                "", path.names().subList(base.names().size(), path.names().size()));
    }

    private static boolean matches(PathValue path, String pattern) {
        PathValue glob = PathValue.of(pattern);
        PyTuple wanted = glob.parts();
        PyTuple parts = path.parts();
        if (wanted.size() == 0) {
            throw Errors.valueError("empty pattern");
        }
        int skipped = parts.size() - wanted.size();
        boolean matches = glob.root().isEmpty() ? skipped >= 0 : skipped == 0;
        for (int i = 0; matches && i < wanted.size(); i++) {
            matches = Wildcard.fnmatch((String) wanted.get(i)).matches((String) parts.get(skipped + i));
        }
        return matches;
    }

    private static String uri(PathValue path) {
        if (path.root().isEmpty()) {
            throw Errors.valueError("relative path can't be expressed as a file URI");
        }
        StringBuilder uri = new StringBuilder("file://");
        for (byte b : Utf8.encode(path.fileName())) {
            boolean safe = b > 0 && (Character.isLetterOrDigit(b) || "/_.-~".indexOf(b) >= 0);
            uri.append(
                    safe
                            ? Character.toString(b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return uri.toString();
    }
}
