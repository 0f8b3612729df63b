package dev.jysh.shell;

import dev.jysh.jobs.Signals;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Traps;
import java.util.function.IntConsumer;

/** What signals do to a shell that is the process's own: INT is Ctrl-C, and HUP and TERM end it in good order. */
final class ProcessSignals implements IntConsumer {
    private final Shell shell;
    private final Thread running;

    private ProcessSignals(Shell shell, Thread running) {
        this.shell = shell;
        this.running = running;
    }

    static void install(Shell shell, Thread running) {
        ProcessSignals handler = new ProcessSignals(shell, running);
        Signals.adopt();
        Signals.handle(Signals.INT, handler);
        Signals.handle(Signals.HUP, handler);
        if (!shell.runner().state().session().interactive()) {
            Signals.handle(Signals.TERM, handler);
        }
    }

    @Override
    public void accept(int signal) {
        if (signal == Signals.INT) {
            running.interrupt();
            return;
        }
        ShellState state = shell.runner().state();
        if (state.session().interactive() || state.traps().get(Traps.EXIT) != null) {
            shell.dieOf(signal, running);
        } else {
            Signals.dieOf(signal);
        }
    }
}
