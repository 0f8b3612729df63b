package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import dev.jysh.text.OsPath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code os.walk}. From the top down, it enters only the directories that code has left in the list it was given. */
final class Walk extends PyIterator {
    /** A directory whose subdirectories are being visited. */
    private static final class Level {
        final String name;
        final PyList directories = new PyList();
        final PyList files = new PyList();
        int visited;

        Level(String name) {
            this.name = name;
        }

        PyTuple report() {
            return PyTuple.of(name, directories, files);
        }
    }

    private final boolean topDown;
    private final Object onError;
    private final boolean followsLinks;
    private final Deque<Level> levels = new ArrayDeque<>();
    private @Nullable String next;

    Walk(String top, boolean topDown, Object onError, boolean followsLinks) {
        super("generator");
        this.next = top;
        this.topDown = topDown;
        this.onError = onError;
        this.followsLinks = followsLinks;
    }

    @Override
    public @Nullable Object next(Task task) {
        while (next != null || !levels.isEmpty()) {
            Interruption.check();
            if (next != null) {
                String name = next;
                next = null;
                if (enter(task, name) && topDown) {
                    return levels.element().report();
                }
                continue;
            }
            Level level = levels.element();
            if (level.visited < level.directories.size()) {
                String name = PathText.join(level.name, FileName.fspath(level.directories.get(level.visited++)));
                next = followsLinks || FileStatus.kind(task, name, false) != FileStatus.LINK ? name : null;
            } else if (levels.pop() == level && !topDown) {
                return level.report();
            }
        }
        return null;
    }

    private boolean enter(Task task, String directory) {
        List<String> names;
        try {
            names = FileName.of(task, directory).apply(OsPath::list);
        } catch (PyError e) {
            if (!e.is(Errors.OS_ERROR)) {
                throw e;
            } else if (onError != None.VALUE) {
                Py.call(task, onError, e.exception());
            }
            return false;
        }
        Level level = new Level(directory);
        for (String name : names) {
            (FileStatus.isDirectory(task, PathText.join(directory, name)) ? level.directories : level.files).add(name);
        }
        levels.push(level);
        return true;
    }
}
