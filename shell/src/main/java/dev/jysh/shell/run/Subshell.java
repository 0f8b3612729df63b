package dev.jysh.shell.run;

import dev.jysh.jobs.Stage;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.state.Traps;
import dev.jysh.text.Interruption;

/** Work in a subshell, which {@code exit} and an uncaught exception end. It closes the subshell's streams. */
public record Subshell(Context context, Stage work) implements Stage {
    @Override
    public int run() {
        try {
            int status = guarded(context, work);
            String farewell = context.state().traps().get(Traps.EXIT);
            if (farewell != null) {
                context.state().setStatus(status);
                guarded(context, () -> context.runner().system(farewell));
            }
            return status;
        } finally {
            context.streams().close();
        }
    }

    private static int guarded(Context context, Stage work) {
        try {
            return work.run();
        } catch (ShellExit exit) {
            return exit.status();
        } catch (PyError error) {
            if (error.is(Errors.KEYBOARD_INTERRUPT)) {
                throw new Interruption();
            }
            return Failures.report(context, error);
        } catch (Interruption interruption) {
            throw interruption;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            return Failures.reportFault(context, fault);
        }
    }
}
