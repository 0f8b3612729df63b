package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.lib.base.PathLike;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Truncation;
import dev.jysh.text.OsPath;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;

/** The {@code os} module. */
public final class OsModule {
    private static final String LEFT_OUT = "abort chroot close dup dup2 environb execl execv execve execvp fdopen fork"
            + " fsencode fstat fsync fwalk get_terminal_size getcwdb getgroups killpg lseek mkfifo nice open"
            + " pipe popen read setsid setuid statvfs sync sysconf times umask urandom wait waitpid write _exit";

    private OsModule() {}

    /** Takes {@code os.path}, and what must happen before a command runs. */
    public static PyModule create(Object path, Runnable beforeCommand) {
        return new PartialModule("os", "Files, directories, the environment and processes.", LEFT_OUT, m -> {
            m.constant("path", path);
            m.constant("name", "posix");
            m.constant("linesep", "\n");
            m.constant("error", Errors.OS_ERROR);
            m.constant("PathLike", PathLike.TYPE);
            m.constant("DirEntry", DirectoryEntry.TYPE);
            m.constant("stat_result", FileStatus.RESULT.type());
            numbers(m, "F_OK X_OK W_OK - R_OK");
            numbers(m, "SEEK_SET SEEK_CUR SEEK_END");
            numbers(m, "EX_OK");
            OsPathModule.defineConstants(m);
            defineReading(m);
            defineChanges(m);
            defineAttributes(m);
            Processes.define(m, beforeCommand);
        });
    }

    private static void numbers(Members<Object> m, String fromZero) {
        long number = 0;
        for (String name : fromZero.split(" ", -1)) {
            if (!name.equals("-")) {
                m.constant(name, number);
            }
            number++;
        }
    }

    /** The {@code path} argument of a function that in CPython also takes a descriptor. */
    static FileName file(Task task, Object value, String function) {
        if (Py.isInt(value)) {
            throw Errors.unsupported("a descriptor as the path of " + function + "()");
        }
        return FileName.of(task, value, function + ": path should be string, bytes, os.PathLike or integer");
    }

    private static FileName name(Task task, Object value, String parameter) {
        return FileName.of(task, value, parameter + " should be string, bytes or os.PathLike");
    }

    private static FileName directory(Task task, Object value, String function) {
        return FileName.of(
                task,
                value == None.VALUE ? "." : value,
                function + ": path should be string, bytes, os.PathLike, integer or None");
    }

    private static void defineReading(Members<Object> m) {
        m.function("fspath(path)", "The name that a str or a path stands for.", (task, path) -> FileName.fspath(path));
        m.function("fsdecode(filename)", "The same as fspath.", (task, path) -> FileName.fspath(path));
        m.function("getcwd()", "The working directory, with links resolved.", Locations::workingDirectory);
        m.function("chdir(path)", "Changes the working directory.", (task, path) -> {
            FileName name = file(task, path, "chdir");
            return name.apply(directory -> {
                task.host().changeDirectory(OsPath.text(directory.toRealPath()));
                return None.VALUE;
            });
        });
        m.function(
                "listdir(path=None)",
                "The names in a directory, in no order.",
                (task, path) -> PyList.copyOf(directory(task, path, "listdir").apply(OsPath::list)));
        m.function(
                "scandir(path=None)",
                "The entries of a directory, in no order.",
                (task, path) -> new DirectoryEntry.Scan(directory(task, path, "scandir")));
        m.function(
                "walk(top, topdown=True, onerror=None, followlinks=False)",
                "For each directory of a tree: its name, its subdirectories and its files.",
                (task, top, down, onError, follow) ->
                        new Walk(FileName.fspath(top), Py.truth(down), onError, Py.truth(follow)));
        m.function(
                "stat(path, *, follow_symlinks=True)",
                "A file's size, mode, times and so on.",
                (task, path, follow) -> FileStatus.of(file(task, path, "stat"), Py.truth(follow)));
        m.function(
                "lstat(path)",
                "Like stat, but of a link itself.",
                (task, path) -> FileStatus.of(name(task, path, "lstat: path"), false));
        m.function(
                "readlink(path)",
                "Where a symbolic link points.",
                (task, path) -> FileChanges.readLink(name(task, path, "readlink: path")));
        m.function("access(path, mode)", "Whether R_OK, W_OK and X_OK are granted.", (task, path, bits) -> {
            FileName name = name(task, path, "access: path");
            int mode = Args.toInt(bits);
            return FileStatus.kind(task, name.text(), true) != 0
                    && ((mode & 4) == 0 || Files.isReadable(name.path()))
                    && ((mode & 2) == 0 || Files.isWritable(name.path()))
                    && ((mode & 1) == 0 || Files.isExecutable(name.path()));
        });
    }

    private static void defineChanges(Members<Object> m) {
        m.function(
                "mkdir(path, mode=0o777)",
                "Makes a directory.",
                (task, path, mode) -> FileChanges.makeDirectory(name(task, path, "mkdir: path"), Args.toInt(mode)));
        m.function(
                "makedirs(name, mode=0o777, exist_ok=False)",
                "Makes a directory and any missing parents.",
                (task, path, mode, mayExist) ->
                        FileChanges.makeDirectories(task, FileName.fspath(path), Args.toInt(mode), Py.truth(mayExist)));
        for (String function : List.of("remove", "unlink")) {
            m.function(
                    function + "(path)",
                    "Removes a file.",
                    (task, path) -> FileChanges.remove(name(task, path, function + ": path")));
        }
        m.function(
                "rmdir(path)",
                "Removes an empty directory.",
                (task, path) -> FileChanges.removeDirectory(name(task, path, "rmdir: path")));
        m.function(
                "removedirs(name)",
                "Removes an empty directory, and the parents that this leaves empty.",
                (task, path) -> FileChanges.removeDirectories(task, FileName.fspath(path)));
        ofTwo(m, "rename", "Renames a file, replacing any other of that name.", FileChanges::rename);
        ofTwo(m, "replace", "The same as rename.", FileChanges::rename);
        ofTwo(m, "link", "Makes dst a hard link to src.", FileChanges::link);
        m.function(
                "symlink(src, dst, target_is_directory=False)",
                "Makes dst a symbolic link to src.",
                (task, from, to, ignored) ->
                        FileChanges.symlink(name(task, from, "symlink: src"), name(task, to, "symlink: dst")));
        m.function("renames(old, new)", "Renames, making and removing directories as needed.", OsModule::renames);
        m.function(
                "truncate(path, length)",
                "Cuts or extends a file to a size.",
                (task, path, size) -> FileChanges.truncate(file(task, path, "truncate"), Args.toLong(size)));
    }

    private static void ofTwo(
            Members<Object> m, String function, String doc, BiFunction<FileName, FileName, Object> change) {
        m.function(
                function + "(src, dst)",
                doc,
                (task, from, to) ->
                        change.apply(name(task, from, function + ": src"), name(task, to, function + ": dst")));
    }

    private static Object renames(Task task, Object from, Object to) {
        String newParent = PathText.dirname(FileName.fspath(to));
        if (!newParent.isEmpty() && FileStatus.kind(task, newParent, true) == 0) {
            FileChanges.makeDirectories(task, newParent, 0777, false);
        }
        FileChanges.rename(FileName.of(task, from), FileName.of(task, to));
        String oldParent = PathText.dirname(FileName.fspath(from));
        FileChanges.tolerating(Errors.OS_ERROR, () -> FileChanges.removeDirectories(task, oldParent));
        return None.VALUE;
    }

    private static void defineAttributes(Members<Object> m) {
        m.function(
                "chmod(path, mode)",
                "Sets a file's permissions.",
                (task, path, mode) -> FileChanges.setMode(file(task, path, "chmod"), Args.toInt(mode)));
        m.function(
                "chown(path, uid, gid)",
                "Sets a file's owner and group; -1 keeps one.",
                (task, path, user, group) -> file(task, path, "chown").apply(file -> {
                    Files.setAttribute(
                            Files.setAttribute(file, "unix:uid", Args.toInt(user)), "unix:gid", Args.toInt(group));
                    return None.VALUE;
                }));
        m.function("utime(path, times=None, *, ns=?)", "Sets a file's access and change times.", OsModule::setTimes);
    }

    private static Object setTimes(Task task, Object path, Object seconds, Object nanoseconds) {
        FileName name = file(task, path, "utime");
        if (seconds == None.VALUE && nanoseconds == Args.ABSENT) {
            return FileChanges.setTimes(name, Instant.now(), Instant.now());
        } else if (seconds != None.VALUE && nanoseconds != Args.ABSENT) {
            throw Errors.valueError("utime: you may specify either 'times' or 'ns' but not both");
        }
        boolean exact = seconds == None.VALUE;
        if (!((exact ? nanoseconds : seconds) instanceof PyTuple times) || times.size() != 2) {
            throw Errors.typeError(
                    exact
                            ? "utime: 'ns' must be a tuple of two ints"
                            : "utime: 'times' must be either a tuple of two ints or None");
        }
        return FileChanges.setTimes(name, instant(times.get(0), exact), instant(times.get(1), exact));
    }

    private static Instant instant(Object time, boolean inNanoseconds) {
        if (inNanoseconds) {
            return Instant.EPOCH.plusNanos(Args.toLong(time));
        }
        double seconds = time instanceof Double number ? number : Args.toLong(time);
        long whole = Args.toLong(Truncation.of(Math.floor(seconds)));
        if (Math.abs(seconds) > Instant.MAX.getEpochSecond() - 1e6) {
            throw Errors.overflowError("timestamp out of range for platform time_t");
        }
        return Instant.ofEpochSecond(whole, (long) ((seconds - whole) * 1e9));
    }
}
