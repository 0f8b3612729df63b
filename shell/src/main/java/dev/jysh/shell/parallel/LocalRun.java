package dev.jysh.shell.parallel;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.values.EachCall;
import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;

/** Runs the commands of {@code .each} on this machine. */
final class LocalRun {
    /** The status that timeout(1) gives. */
    static final int TIMED_OUT = 124;

    private final EachCall call;
    private final Runner.Prepared command;
    private final Children children;
    private final Tally tally;
    private final Progress progress;

    LocalRun(EachCall call, Runner.Prepared command, Children children, Tally tally, Progress progress) {
        this.call = call;
        this.command = command;
        this.children = children;
        this.tally = tally;
        this.progress = progress;
    }

    void run() throws IOException {
        int jobs = call.jobs() > 0 ? call.jobs() : Runtime.getRuntime().availableProcessors();
        new Workers(children, call.items().size(), this::runItem).complete(jobs, progress::update);
    }

    private void runItem(int index) throws IOException {
        Allowance.Buffer out = tally.buffer();
        int status = attempt(call.items().get(index), out);
        for (int retry = 0; status != 0 && retry < call.retries(); retry++) {
            out.release();
            status = attempt(call.items().get(index), out);
        }
        tally.finish(index, status, out.toByteArray());
    }

    private int attempt(Object item, OutputStream out) throws IOException {
        Allowance.Buffer err = tally.buffer();
        Children.Ending ending = children.run(subshell -> runIn(subshell, item), call.timeout(), out, err);
        String errors = Utf8.decode(err.release());
        // The subshell's own word on the signal would only repeat what is said below.
        progress.write(
                Utf8.encode(ending.cause() == null ? errors : errors.replaceFirst("(Terminated|Killed)\n$", "")));
        if (ending.cause() == Child.Cause.TIMEOUT) {
            progress.timedOut(item, call.timeout());
            return TIMED_OUT;
        } else if (ending.cause() == Child.Cause.TERMINAL) {
            progress.warn(
                    Py.repr(item) + ": the command was ended because it waited for the terminal, which it cannot have");
            return 1;
        }
        return ending.status();
    }

    /** An exception in one item's {@code ${…}} is that item's failure, and the others go on. */
    private int runIn(Runner subshell, Object item) {
        Each.bind(subshell, item);
        try {
            command.run(subshell);
            return subshell.state().status();
        } catch (PyError e) {
            if (e.is(Errors.KEYBOARD_INTERRUPT)) {
                throw new Interruption();
            }
            subshell.streams().warn(Printable.escape("each: " + Py.repr(item) + ": " + e.getMessage()));
            return 1;
        }
    }
}
