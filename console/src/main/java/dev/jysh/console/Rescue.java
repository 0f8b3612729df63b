package dev.jysh.console;

import dev.jysh.console.start.Inheritance;
import dev.jysh.console.start.Installation;
import dev.jysh.text.IoFailure;
import dev.jysh.text.Printable;
import java.io.IOException;

/** The last resort when jysh itself fails: says why and, for a login, gives the system shell. It needs no native code. */
final class Rescue {
    private static final int INTERNAL_ERROR = 70;

    private Rescue() {}

    static int from(Throwable failure, Inheritance inheritance) {
        Complaints.say(Printable.escape(explain(failure)) + "; 'jysh doctor' may say more");
        String launcher = inheritance.fallback();
        if (launcher == null) {
            return INTERNAL_ERROR;
        }
        Complaints.say("starting the system shell instead");
        ProcessBuilder shell = new ProcessBuilder(launcher).inheritIO();
        shell.environment().clear();
        shell.environment().putAll(inheritance.environment());
        shell.environment().put("JYSH_LAUNCH_RESCUE", "1");
        try {
            return shell.start().onExit().join().exitValue();
        } catch (IOException e) {
            Complaints.say(Printable.escape(launcher) + ": " + IoFailure.reason(e));
            return INTERNAL_ERROR;
        }
    }

    private static String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // A class that failed to load on another thread says only that, so the name is all there is.
            if (cause instanceof UnsatisfiedLinkError || cause.toString().matches("(?s).*(com.sun.jna|jobs.Libc).*")) {
                return "cannot load the native library "
                        + Installation.current().nativeLibrary();
            }
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "internal error: " + failure + (trace.length == 0 ? "" : " at " + trace[0]);
    }
}
