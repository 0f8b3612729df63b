package dev.jysh.shell.run;

import dev.jysh.jobs.Signals;
import dev.jysh.lang.display.Tracebacks;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Profile;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Tells the user of what nothing caught, and gives the status that it stands for. */
public final class Failures {
    private static final int INTERNAL_ERROR = 70;

    private Failures() {}

    public static int report(Context context, PyError error) {
        if (error.is(Errors.SYSTEM_EXIT)) {
            Object code = error.exception().code();
            if (code instanceof None || Py.isInt(code)) {
                return code instanceof Number number ? number.intValue() & 0xFF : Boolean.TRUE.equals(code) ? 1 : 0;
            }
            context.streams().warn(Py.str(code));
            return 1;
        } else if (error.is(Errors.BROKEN_PIPE_ERROR) && !context.streams().isTerminal(1)) {
            return 128 + Signals.PIPE;
        }
        String mode = context.state().settings().get(Options.XMODE).toUpperCase(Locale.ROOT);
        context.streams()
                .warn(Tracebacks.render(error.exception(), Tracebacks.Mode.valueOf(mode))
                        .stripTrailing());
        return 1;
    }

    /** A full stack or heap is the user's to hear of. Anything else is a bug, whose trace goes to a file. */
    public static int reportFault(Context context, Throwable fault) {
        if (fault instanceof StackOverflowError || fault instanceof OutOfMemoryError) {
            return report(context, Objects.requireNonNull(Errors.translate(fault)));
        } else if (fault instanceof InvalidPathException) {
            context.complain("a file name cannot hold a NUL");
            return 1;
        }
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace, true));
        String where;
        try {
            where = "the details for a bug report are in "
                    + OsPath.text(Files.write(reportFile(context), Utf8.encode(trace.toString())));
        } catch (IOException e) {
            where = "no report could be written: " + IoFailure.reason(e);
        }
        context.complain("internal error (" + fault + "); " + where);
        return INTERNAL_ERROR;
    }

    private static Path reportFile(Context context) throws IOException {
        Profile profile = context.state().session().profile();
        ProfileFolders folders = profile.folders();
        Path folder = folders == null ? null : OsPath.of(folders.stateFolder(profile.name()));
        return folder != null && Files.isWritable(folder)
                ? Files.createTempFile(folder, "error-", ".txt")
                : Files.createTempFile("jysh-error-", ".txt");
    }
}
