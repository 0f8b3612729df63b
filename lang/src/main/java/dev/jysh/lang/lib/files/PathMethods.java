package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.io.OpenFiles;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.Task;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;

/** The members of a path that reach the file system. */
final class PathMethods {
    /** The errors that mean "no such file" to {@code exists} and its kin: ENOENT, EBADF, ENOTDIR and ELOOP. */
    private static final List<Object> ABSENCE = List.of(2L, 9L, 20L, 40L);

    private PathMethods() {}

    static void define(Members<PathValue> m) {
        PathValue.defineConstructor(m, "Path", true);
        defineLocations(m);
        defineStatus(m);
        defineContents(m);
        defineChanges(m);
    }

    private static void defineLocations(Members<PathValue> m) {
        m.function("cwd()", "The working directory.", task -> PathValue.of(Locations.workingDirectory(task)));
        m.function("home()", "The home directory.", task -> PathValue.of(Locations.expandUser(task, "~")));
        m.method(
                "absolute()",
                "From the root, with links and '..' kept.",
                (task, self) -> PathValue.of(Locations.workingDirectory(task)).join(self));
        m.method(
                "resolve(strict=False)",
                "From the root, with links and '..' resolved.",
                (task, self, strict) -> PathValue.of(Locations.real(task, self.fileName(), Py.truth(strict))));
        m.method("expanduser()", "With a leading ~ or ~user replaced.", (task, self) -> {
            String expanded = Locations.expandUser(task, self.fileName());
            if (expanded.startsWith("~")) {
                throw Errors.runtimeError("Could not determine home directory.");
            }
            return PathValue.of(expanded);
        });
        m.method(
                "readlink()",
                "Where this symbolic link points.",
                (task, self) -> PathValue.of(FileChanges.readLink(FileName.of(task, self))));
    }

    private static void defineStatus(Members<PathValue> m) {
        m.method("exists()", "Whether it leads to anything.", (task, self) -> kind(task, self, true) != 0);
        test(m, "file", "a regular file", FileStatus.REGULAR);
        test(m, "dir", "a directory", FileStatus.DIRECTORY);
        test(m, "symlink", "a symbolic link", FileStatus.LINK);
        test(m, "fifo", "a named pipe", FileStatus.FIFO);
        test(m, "socket", "a socket", FileStatus.SOCKET);
        test(m, "block_device", "a block device", FileStatus.BLOCK_DEVICE);
        test(m, "char_device", "a character device", FileStatus.CHARACTER_DEVICE);
        m.method(
                "is_mount()",
                "Whether it is a mount point.",
                (task, self) -> FileStatus.isMount(task, self.fileName()));
        m.method(
                "stat(*, follow_symlinks=True)",
                "Its size, mode, times and so on.",
                (task, self, follow) -> FileStatus.of(FileName.of(task, self), Py.truth(follow)));
        m.method(
                "lstat()",
                "Like stat, but of a link itself.",
                (task, self) -> FileStatus.of(FileName.of(task, self), false));
        m.method(
                "owner()",
                "The name of its owner.",
                (task, self) -> attributes(task, self).owner().getName());
        m.method(
                "group()",
                "The name of its group.",
                (task, self) -> attributes(task, self).group().getName());
        m.method(
                "samefile(other_path)",
                "Whether both lead to the same file.",
                (task, self, other) -> FileStatus.isSame(FileName.of(task, self), FileName.of(task, other)));
    }

    private static void defineContents(Members<PathValue> m) {
        m.methodN(
                "open(mode='r', buffering=-1, encoding=None, errors=None, newline=None)",
                "Opens it as a text file.",
                (task, self, a) -> OpenFiles.openAlone(task, self, a[0], a[2], a[3], a[4]));
        m.method(
                "read_text(encoding=None, errors=None)",
                "All of its text.",
                (task, self, encoding, errors) ->
                        using(task, OpenFiles.openAlone(task, self, "r", encoding, errors, None.VALUE), "read"));
        m.method(
                "write_text(data, encoding=None, errors=None, newline=None)",
                "Replaces its text, and gives the number of characters.",
                (task, self, data, encoding, errors, newline) -> {
                    if (Py.text(data) == null) {
                        throw Errors.typeError("data must be str, not " + Py.typeName(data));
                    }
                    return using(task, OpenFiles.openAlone(task, self, "w", encoding, errors, newline), "write", data);
                });
        for (String name : List.of("read_bytes", "write_bytes")) {
            m.method(name + "(*args)", "Not supported.", (task, self, ignored) -> {
                throw Errors.unsupported("bytes (for Path." + name + ")");
            });
        }
        m.method(
                "iterdir()",
                "The paths in this directory, in no order.",
                (task, self) -> PyIterator.over(
                        "generator",
                        FileName.of(task, self).apply(OsPath::list).stream()
                                .map(name -> self.join(name))
                                .iterator()));
        m.method(
                "glob(pattern)",
                "The paths below that match; ** stands for any depth of directories.",
                (task, self, pattern) -> PathGlob.find(task, self, FileName.fspath(pattern), false));
        m.method(
                "rglob(pattern)",
                "The paths at any depth below that match.",
                (task, self, pattern) -> PathGlob.find(task, self, FileName.fspath(pattern), true));
    }

    private static void defineChanges(Members<PathValue> m) {
        m.method(
                "mkdir(mode=0o777, parents=False, exist_ok=False)",
                "Makes this directory, and perhaps its missing parents.",
                (task, self, mode, parents, mayExist) -> {
                    if (Py.truth(mayExist) && FileStatus.isDirectory(task, self.fileName())) {
                        return None.VALUE;
                    }
                    return Py.truth(parents)
                            ? FileChanges.makeDirectories(task, self.fileName(), Args.toInt(mode), false)
                            : FileChanges.makeDirectory(FileName.of(task, self), Args.toInt(mode));
                });
        m.method(
                "touch(mode=0o666, exist_ok=True)",
                "Makes an empty file, or updates the times of one that exists.",
                (task, self, mode, mayExist) ->
                        FileChanges.touch(FileName.of(task, self), Args.toInt(mode), Py.truth(mayExist)));
        m.method("unlink(missing_ok=False)", "Removes this file.", (task, self, mayLack) -> {
            FileName name = FileName.of(task, self);
            if (!Py.truth(mayLack)) {
                return FileChanges.remove(name);
            }
            FileChanges.tolerating(Errors.FILE_NOT_FOUND_ERROR, () -> FileChanges.remove(name));
            return None.VALUE;
        });
        m.method(
                "rmdir()",
                "Removes this empty directory.",
                (task, self) -> FileChanges.removeDirectory(FileName.of(task, self)));
        for (String name : List.of("rename", "replace")) {
            m.method(
                    name + "(target)", "Renames it, replacing any other, and gives the new path.", (task, self, to) -> {
                        FileChanges.rename(FileName.of(task, self), FileName.of(task, to));
                        return PathValue.of(FileName.fspath(to));
                    });
        }
        m.method(
                "symlink_to(target, target_is_directory=False)",
                "Makes this a symbolic link.",
                (task, self, target, ignored) ->
                        FileChanges.symlink(FileName.of(task, target), FileName.of(task, self)));
        m.method(
                "hardlink_to(target)",
                "Makes this a hard link.",
                (task, self, target) -> FileChanges.link(FileName.of(task, target), FileName.of(task, self)));
        m.method(
                "chmod(mode)",
                "Sets its permissions.",
                (task, self, mode) -> FileChanges.setMode(FileName.of(task, self), Args.toInt(mode)));
    }

    private static void test(Members<PathValue> m, String name, String what, int kind) {
        m.method(
                "is_" + name + "()",
                "Whether it is " + what + ".",
                (task, self) -> kind(task, self, kind != FileStatus.LINK) == kind);
    }

    /** Unlike {@code os.path}, a path raises the error when it is not allowed to look. */
    private static int kind(Task task, PathValue path, boolean follow) {
        try {
            return path.fileName().indexOf('\0') >= 0 ? 0 : FileStatus.kind(FileName.of(task, path), follow);
        } catch (IOException e) {
            PyError error = Errors.os(e, path.fileName());
            if (ABSENCE.contains(error.exception().args().get(0))) {
                return 0;
            }
            throw error;
        }
    }

    private static PosixFileAttributes attributes(Task task, PathValue path) {
        return FileName.of(task, path).apply(file -> Files.readAttributes(file, PosixFileAttributes.class));
    }

    private static Object using(Task task, PyObject file, String method, Object... arguments) {
        try {
            return Py.call(task, Py.getAttribute(task, file, method), arguments);
        } finally {
            file.exit(task, null);
        }
    }
}
