package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.PathLike;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** An item of {@code os.scandir}. */
final class DirectoryEntry extends PyObject implements PathLike {
    static final PyType TYPE =
            PathLike.TYPE.subtype("posix.DirEntry", "A file in a directory.", DirectoryEntry::define);

    private final String path;

    private DirectoryEntry(String path) {
        this.path = path;
    }

    /** The entries of a directory, which a {@code with} block may hold. */
    static final class Scan extends PyIterator {
        private static final PyType SCAN = PyType.<Scan>of(
                "posix.ScandirIterator",
                "The entries of a directory.",
                m -> m.method("close()", "Drops the remaining entries.", (task, self) -> {
                    self.exit(task, null);
                    return None.VALUE;
                }));

        private final String directory;
        private Iterator<String> names;

        Scan(FileName directory) {
            super("posix.ScandirIterator");
            this.directory = directory.text();
            this.names = directory.apply(OsPath::list).iterator();
        }

        @Override
        public PyType type() {
            return SCAN;
        }

        @Override
        public @Nullable Object next(Task task) {
            return names.hasNext() ? new DirectoryEntry(PathText.join(directory, names.next())) : null;
        }

        @Override
        public boolean isContext() {
            return true;
        }

        @Override
        public boolean exit(Task task, @Nullable PyException raised) {
            names = Collections.emptyIterator();
            return false;
        }
    }

    private static void define(Members<DirectoryEntry> m) {
        m.property("name", "The name within the directory.", (task, self) -> PathText.basename(self.path));
        m.property("path", "The name, joined to that of the directory.", (task, self) -> self.path);
        m.method(
                "is_dir(*, follow_symlinks=True)",
                "Whether it is a directory.",
                (task, self, follow) -> self.kind(task, Py.truth(follow)) == FileStatus.DIRECTORY);
        m.method(
                "is_file(*, follow_symlinks=True)",
                "Whether it is a regular file.",
                (task, self, follow) -> self.kind(task, Py.truth(follow)) == FileStatus.REGULAR);
        m.method(
                "is_symlink()",
                "Whether it is a symbolic link.",
                (task, self) -> self.kind(task, false) == FileStatus.LINK);
        m.method(
                "stat(*, follow_symlinks=True)",
                "Its size, mode, times and so on.",
                (task, self, follow) -> FileStatus.of(FileName.of(task, self), Py.truth(follow)));
        m.method(
                "inode()",
                "Its inode number.",
                (task, self) -> FileStatus.of(FileName.of(task, self), false).get(1));
        m.method("__fspath__()", "The same as path.", (task, self) -> self.path);
    }

    private int kind(Task task, boolean follow) {
        try {
            return FileStatus.kind(FileName.of(task, this), follow);
        } catch (NoSuchFileException e) {
            return 0;
        } catch (IOException e) {
            throw Errors.os(e, path);
        }
    }

    @Override
    public String fileName() {
        return path;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public String repr() {
        return "<DirEntry " + Py.repr(PathText.basename(path)) + ">";
    }
}
