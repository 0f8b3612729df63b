package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import dev.jysh.text.OsPath;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The {@code glob} module. */
public final class GlobModule {
    private static final String PARAMETERS = "(pathname, *, root_dir=None, recursive=False, include_hidden=False)";

    private final Task task;
    private final String root;
    private final boolean recursive;
    private final boolean hidden;

    private GlobModule(Task task, String root, boolean recursive, boolean hidden) {
        this.task = task;
        this.root = root;
        this.recursive = recursive;
        this.hidden = hidden;
    }

    public static PyModule create() {
        return new PartialModule("glob", "File names that match a pattern.", "glob0 glob1", m -> {
            m.functionN(
                    "glob" + PARAMETERS,
                    "The names that match, in no order. If recursive, ** stands for any depth of directories.",
                    (task, a) -> PyList.copyOf(find(task, a)));
            m.functionN(
                    "iglob" + PARAMETERS,
                    "Like glob, but gives an iterator.",
                    (task, a) -> PyIterator.over("generator", find(task, a).iterator()));
            m.function(
                    "escape(pathname)",
                    "The pattern that matches just this name.",
                    (task, name) -> FileName.fspath(name).replaceAll("[*?\\[]", "[$0]"));
            m.function("has_magic(s)", "Whether it has a wildcard.", (task, name) -> hasMagic(FileName.fspath(name)));
        });
    }

    private static List<String> find(Task task, Object[] arguments) {
        String root = arguments[1] == None.VALUE ? "" : FileName.fspath(arguments[1]);
        List<String> names = new GlobModule(task, root, Py.truth(arguments[2]), Py.truth(arguments[3]))
                .expand(FileName.fspath(arguments[0]), false);
        names.remove("");
        return names;
    }

    static boolean hasMagic(String pattern) {
        return pattern.indexOf('*') >= 0 || pattern.indexOf('?') >= 0 || pattern.indexOf('[') >= 0;
    }

    private List<String> expand(String pattern, boolean directoriesOnly) {
        List<String> found = new ArrayList<>();
        String parent = PathText.dirname(pattern);
        String last = PathText.basename(pattern);
        if (!hasMagic(pattern)) {
            return exists(pattern) ? new ArrayList<>(List.of(pattern)) : found;
        }
        for (String directory : hasMagic(parent) ? expand(parent, true) : List.of(parent)) {
            if (recursive && last.equals("**")) {
                found.add(PathText.join(directory, ""));
                descend(directory, directoriesOnly, found);
            } else if (hasMagic(last)) {
                Wildcard wildcard = Wildcard.fnmatch(last);
                for (String name : list(directory, last.startsWith("."))) {
                    String path = PathText.join(directory, name);
                    if (wildcard.matches(name) && (!directoriesOnly || isDirectory(path))) {
                        found.add(path);
                    }
                }
            } else if (exists(PathText.join(directory, last))) {
                found.add(PathText.join(directory, last));
            }
        }
        return found;
    }

    private void descend(String directory, boolean directoriesOnly, List<String> found) {
        for (String name : list(directory, false)) {
            String path = PathText.join(directory, name);
            boolean isDirectory = isDirectory(path);
            if (isDirectory || !directoriesOnly) {
                found.add(path);
            }
            if (isDirectory) {
                descend(path, directoriesOnly, found);
            }
        }
    }

    private List<String> list(String directory, boolean withHidden) {
        List<String> names = namesIn(task, PathText.join(root, directory));
        names.removeIf(name -> name.startsWith(".") && !withHidden && !hidden);
        return names;
    }

    /** The names in a directory; none if it cannot be read. */
    static List<String> namesIn(Task task, String directory) {
        Interruption.check();
        try {
            return OsPath.list(FileName.of(task, directory).path());
        } catch (IOException e) {
            return new ArrayList<>();
        }
    }

    private boolean exists(String name) {
        return FileStatus.kind(task, PathText.join(root, name), false) != 0;
    }

    private boolean isDirectory(String name) {
        return FileStatus.isDirectory(task, PathText.join(root, name));
    }
}
