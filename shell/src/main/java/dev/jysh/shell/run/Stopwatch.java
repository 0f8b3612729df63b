package dev.jysh.shell.run;

import dev.jysh.jobs.ThisProcess;
import java.util.Locale;

/** What {@code time} measures, from when it is made. */
final class Stopwatch {
    private final long start = System.nanoTime();
    private final ThisProcess.CpuTime before = ThisProcess.cpuTime();

    /** In bash's form, or with {@code time -p} in POSIX's. */
    String report(boolean posix) {
        long real = (System.nanoTime() - start) / 1000;
        ThisProcess.CpuTime now = ThisProcess.cpuTime();
        return (posix ? "" : "\n")
                + line("real", real, posix) + "\n"
                + line("user", now.user() - before.user(), posix) + "\n"
                + line("sys", now.system() - before.system(), posix);
    }

    private static String line(String name, long microseconds, boolean posix) {
        long milliseconds = microseconds / 1000;
        return posix
                ? String.format(Locale.ROOT, "%s %.2f", name, microseconds / 1e6)
                : String.format(Locale.ROOT, "%s\t%dm%.3fs", name, milliseconds / 60_000, milliseconds % 60_000 / 1e3);
    }
}
