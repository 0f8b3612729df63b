package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.ShellState;

/** Warns once before the shell leaves stopped jobs behind: a second try straight after the first goes through. */
public final class ExitGuard {
    private int warnedBefore = -1;

    private ExitGuard() {}

    /** With {@code typed}, the try is an input of its own, and not Ctrl-D. */
    public static boolean allows(Runner runner, boolean typed) {
        ShellState state = runner.state();
        if (state.isSubshell() || !state.jobs().hasStoppedJobs()) {
            return true;
        }
        ExitGuard guard = state.session().slot(ExitGuard.class, ExitGuard::new);
        int next = state.session().exchanges().nextNumber();
        if (guard.warnedBefore == (typed ? next - 1 : next)) {
            return true;
        }
        guard.warnedBefore = next;
        runner.streams().warn("There are stopped jobs. Exit again to end them.");
        return false;
    }
}
