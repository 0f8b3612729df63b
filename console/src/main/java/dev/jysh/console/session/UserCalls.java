package dev.jysh.console.session;

import dev.jysh.console.prompt.UserCode;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Failures;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.values.SListValue;
import dev.jysh.text.Printable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs the user's functions and expressions for the prompt, and takes the prompt's complaints. {@code $?} stays as it was. */
public final class UserCalls implements UserCode, Consumer<String> {
    private final Runner runner;

    public UserCalls(Runner runner) {
        this.runner = runner;
    }

    @Override
    public String evaluate(String expression) {
        String name = expression.strip();
        if (Names.isName(name) && runner.scope().find(name) == null) {
            return Printable.escape(runner.state().environment().getOrDefault(name, ""));
        }
        return guarded(() -> shown(runner.evaluate(name)));
    }

    @Override
    public String call(OptionFunction function) {
        return guarded(() -> shown(Py.call(runner.scope().task(), function.target())));
    }

    /** Calls a function, and gives what it returns. */
    Object call(OptionFunction function, Object... arguments) {
        return guarded(() -> Py.call(runner.scope().task(), function.target(), arguments));
    }

    /** Does work that may run anything. Whatever way that ends badly becomes a {@link UserCode.Failure}. */
    <T> T guarded(Supplier<T> work) {
        ShellState state = runner.state();
        int status = state.status();
        List<Integer> pipeStatuses = state.pipeStatuses();
        String lastArgument = state.lastArgument();
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError thrown) {
            PyError error = thrown instanceof PyError own ? own : Errors.translate(thrown);
            throw new UserCode.Failure(Printable.escape(String.valueOf((error == null ? thrown : error).getMessage())));
        } finally {
            runner.streams().settle();
            state.setStatus(status);
            state.setPipeStatuses(pipeStatuses);
            state.setLastArgument(lastArgument);
        }
    }

    /** Warns on standard error. */
    @Override
    public void accept(String warning) {
        runner.streams().warn("jysh: " + warning);
    }

    /** Tells of a fault of the console's own. */
    public void reportFault(Throwable fault) {
        Failures.reportFault(Context.of(runner.scope()), fault);
    }

    /** A capture shows as the text that it holds, so that a prompt program needs no more than {@code $(...)}. */
    private static String shown(Object value) {
        return value instanceof SListValue capture
                ? String.join("\n", capture.lines())
                : value instanceof None ? "" : Py.str(value);
    }
}
