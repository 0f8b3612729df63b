package dev.jysh.shell.engine;

import dev.jysh.jobs.Signals;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.reading.Setting;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Failures;
import dev.jysh.shell.values.Stages;
import dev.jysh.text.Interruption;
import java.io.IOException;

/** How a script or a typed line ended. */
public enum Ending {
    FINISHED,
    /** By an error that was reported, or by {@code set -e}: a script is over, and a prompt goes on. */
    FAILED,
    INTERRUPTED,
    EXITED;

    /** Runs a text, lets nothing escape from it, and leaves its status in {@code $?}. */
    public static Ending of(Context context, Interpreter interpreter, Source source) {
        try {
            Object value = interpreter.runReporting(source, false);
            if (value != null && interpreter.setting() == Setting.VALUED) {
                Stages.writePlainly(
                        context.scope().task(), value, context.streams().output());
            }
            return interpreter.raised() ? FAILED : FINISHED;
        } catch (ShellExit exit) {
            context.state().setStatus(exit.status());
            return exit.endsPrompt() ? EXITED : FAILED;
        } catch (Interruption interruption) {
            context.state().setStatus(128 + Signals.INT);
            return INTERRUPTED;
        } catch (IOException e) {
            context.state().setStatus(Failures.report(context, Errors.os(e)));
        } catch (PyError e) {
            context.state().setStatus(Failures.report(context, e));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError fault) {
            context.state().setStatus(Failures.reportFault(context, fault));
        } finally {
            context.streams().settle();
        }
        return FAILED;
    }
}
