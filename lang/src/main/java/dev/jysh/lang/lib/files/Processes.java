package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.StructTuple;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The part of {@code os} that concerns this process, its environment and its machine. */
final class Processes {
    private static final StructTuple.Shape UNAME = new StructTuple.Shape(
            "posix.uname_result", "The system's names.", "sysname nodename release version machine", "");

    private Processes() {}

    static void define(Members<Object> m, Runnable beforeCommand) {
        m.property("environ", "The environment that programs get.", (task, module) -> environ(task));
        m.function(
                "getenv(key, default=None)",
                "The value of an environment variable, or the default.",
                (task, key, otherwise) ->
                        Objects.requireNonNullElse(environ(task).get(key), otherwise));
        m.function("putenv(name, value, /)", "Sets an environment variable.", (task, name, value) -> {
            environ(task).put(FileName.fspath(name), FileName.fspath(value));
            return None.VALUE;
        });
        m.function("unsetenv(name, /)", "Removes an environment variable.", (task, name) -> {
            environ(task).remove(FileName.fspath(name));
            return None.VALUE;
        });
        m.function(
                "get_exec_path()",
                "The directories of PATH, in a list.",
                task -> PyList.copyOf(List.of(task.host()
                        .environment()
                        .getOrDefault("PATH", "/bin:/usr/bin")
                        .split(":", -1))));
        m.function(
                "system(command)",
                "Runs a command line in sh and gives its exit status times 256.",
                (task, command) -> {
                    beforeCommand.run();
                    String text = FileName.fspath(command);
                    if (text.indexOf('\0') >= 0) {
                        throw Errors.valueError("embedded null byte");
                    }
                    // In the host itself, an exit or a cd would reach the caller, and $x would mean a variable of the
                    // code.
                    return (long) task.host().system("/bin/sh -c '" + text.replace("'", "'\\''") + "'") << 8;
                });
        m.function("waitstatus_to_exitcode(status)", "The exit status in what system gave.", (task, status) -> {
            long bits = Args.toLong(status);
            return (bits & 0x7F) == 0 ? bits >> 8 : -(bits & 0x7F);
        });
        m.function(
                "WEXITSTATUS(status)",
                "The exit status in what system gave.",
                (task, bits) -> Args.toLong(bits) >> 8 & 0xFF);
        m.function("kill(pid, signal, /)", "Sends a signal, by its number, to a process.", Processes::kill);
        m.function(
                "isatty(fd, /)",
                "Whether a standard stream is a terminal.",
                (task, number) -> Args.toInt(number) >= 0
                        && Args.toInt(number) <= 2
                        && task.host().isTerminal(Args.toInt(number)));
        m.function(
                "strerror(code, /)",
                "The wording of an error number.",
                (task, code) -> Errors.strerror(Args.toInt(code)));
        defineFacts(m);
    }

    private static void defineFacts(Members<Object> m) {
        m.function(
                "getpid()", "The process id.", task -> ProcessHandle.current().pid());
        status(m, "getppid", "The parent's process id.", "PPid", 0);
        status(m, "getuid", "The real user id.", "Uid", 0);
        status(m, "geteuid", "The effective user id.", "Uid", 1);
        status(m, "getgid", "The real group id.", "Gid", 0);
        status(m, "getegid", "The effective group id.", "Gid", 1);
        m.function("getlogin()", "The user's name.", task -> System.getProperty("user.name"));
        m.function("cpu_count()", "The number of processors.", task ->
                (long) Runtime.getRuntime().availableProcessors());
        m.function(
                "getloadavg()",
                "The load over 1, 5 and 15 minutes.",
                task -> PyTuple.of(Arrays.stream(read("loadavg").split(" ", -1))
                        .limit(3)
                        .map(Double::valueOf)
                        .toArray()));
        m.function(
                "uname()",
                "The names of the system, the host, the kernel and the machine.",
                task -> UNAME.of(
                        read("sys/kernel/ostype"),
                        read("sys/kernel/hostname"),
                        read("sys/kernel/osrelease"),
                        read("sys/kernel/version"),
                        System.getProperty("os.arch").replace("amd64", "x86_64")));
    }

    private static Environ environ(Task task) {
        return new Environ(task.host().environment());
    }

    /** The JVM can send only two signals by itself, so this goes through the host's {@code kill}. */
    private static Object kill(Task task, Object process, Object signal) {
        int pid = Args.toInt(process);
        int number = Args.toInt(signal);
        if (number < 0 || number > 64) {
            throw Errors.os(new IOException("Invalid argument"));
        } else if (task.host().system("builtin kill -" + number + " -- " + pid + " 2>/dev/null") != 0) {
            boolean exists = ProcessHandle.of(Math.abs((long) pid)).isPresent();
            throw Errors.os(new IOException(exists ? "Operation not permitted" : "No such process"));
        }
        return None.VALUE;
    }

    private static void status(Members<Object> m, String function, String doc, String row, int column) {
        m.function(function + "()", doc, task -> {
            String status = read("self/status");
            String rest = status.substring(status.indexOf("\n" + row + ":")).strip();
            return Long.valueOf(rest.split("\\s+", -1)[column + 1]);
        });
    }

    private static String read(String name) {
        try {
            return Utf8.decode(Files.readAllBytes(Path.of("/proc", name))).strip();
        } catch (IOException e) {
            throw Errors.os(e, "/proc/" + name);
        }
    }
}
