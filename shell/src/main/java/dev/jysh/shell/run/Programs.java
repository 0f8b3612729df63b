package dev.jysh.shell.run;

import dev.jysh.jobs.Job;
import dev.jysh.jobs.Launch;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.shell.bridge.SystemShell;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Starts programs, and says why one could not be started. */
public final class Programs {
    private static final int BYTES_TO_SNIFF = 80;

    private Programs() {}

    public static Launch launch(Context context, String file, List<String> words) {
        ShellState state = context.state();
        return new Launch(
                file,
                words,
                state.environment().block(),
                new HashMap<>(context.streams().descriptors()),
                state.directories().current(),
                state.umask());
    }

    /** Adds a program to a job, or else the status of its failure. */
    static void start(Job job, Launch launch, Context context, Excerpt place) {
        try {
            try {
                job.launch(launch);
            } catch (SystemFailure e) {
                if (e.errno() != SystemFailure.ENOEXEC || !isText(launch)) {
                    throw e;
                }
                job.launch(inSystemShell(launch, context));
            }
        } catch (SystemFailure e) {
            context.complain(place, launch.arguments().get(0) + ": " + reason(launch, e));
            job.settle(e.errno() == SystemFailure.ENOENT ? 127 : 126);
        }
    }

    /** The launch of a text file that has no {@code #!} line. */
    public static Launch inSystemShell(Launch launch, Context context) {
        String shell = SystemShell.find(context.state()).file();
        List<String> words = new ArrayList<>(launch.arguments());
        words.set(0, launch.program());
        words.addAll(0, List.of(shell, "--"));
        return new Launch(shell, words, launch.environment(), launch.descriptors(), launch.directory(), launch.umask());
    }

    public static String reason(Launch launch, SystemFailure failure) {
        Path file = OsPath.resolve(launch.directory(), launch.program());
        String line = start(launch).lines().findFirst().orElse("");
        if (failure.errno() == SystemFailure.EACCES && Files.isDirectory(file)) {
            return "is a directory";
        } else if (failure.errno() == SystemFailure.ENOENT && line.startsWith("#!")) {
            boolean crlf = start(launch).startsWith(line + "\r");
            return "its interpreter " + line.substring(2).strip() + " is missing"
                    + (crlf ? " (the file has CRLF line ends)" : "");
        } else if (failure.errno() == SystemFailure.E2BIG) {
            return IoFailure.reason(failure) + " (pass a long list through xargs, or use .each)";
        }
        return IoFailure.reason(failure);
    }

    public static boolean isText(Launch launch) {
        String start = start(launch);
        int newline = start.indexOf('\n');
        return (newline < 0 ? start : start.substring(0, newline)).indexOf('\0') < 0;
    }

    private static String start(Launch launch) {
        Path file = OsPath.resolve(launch.directory(), launch.program());
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return Utf8.decode(in.readNBytes(BYTES_TO_SNIFF));
        } catch (IOException e) {
            return "";
        }
    }
}
