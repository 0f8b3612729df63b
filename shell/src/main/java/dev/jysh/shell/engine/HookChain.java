package dev.jysh.shell.engine;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Failures;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.Hooks;
import dev.jysh.shell.state.ShellState;
import dev.jysh.text.Interruption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls the functions at one hook, none of which can change {@code $?} or end the shell by failing. */
final class HookChain {
    private final Context context;
    private final Hook hook;
    private final Hooks hooks;

    HookChain(Context context, Hook hook) {
        this.context = context;
        this.hook = hook;
        hooks = context.state().session().hooks();
    }

    /** The first answer; null if there was none. A hook that sets itself off, as a {@code cd} in one may, is skipped. */
    @Nullable
    Object call(Object... arguments) {
        if (!hooks.enter(hook)) {
            return null;
        }
        ShellState state = context.state();
        int status = state.status();
        List<Integer> statuses = state.pipeStatuses();
        String lastArgument = state.lastArgument();
        try {
            for (Object function : hooks.chain(hook)) {
                Object answer = call(function, arguments);
                if (answer != null && !hook.isNotice()) {
                    return answer;
                }
                state.setStatus(status);
            }
            return null;
        } finally {
            hooks.leave(hook);
            state.setStatus(status);
            state.setPipeStatuses(statuses);
            state.setLastArgument(lastArgument);
            context.streams().settle();
        }
    }

    private @Nullable Object call(Object function, Object[] arguments) {
        try {

            return Py.call(context.scope().task(), function, arguments);
        } catch (PyError e) {
            if (!e.is(Hooks.TryNext.TYPE) && !e.is(Errors.KEYBOARD_INTERRUPT) && hooks.isFirstFailure(function)) {
                context.complain("a " + hook.word() + " hook failed; further failures of it are not shown");
                Failures.report(context, e);
            }
            return null;
        } catch (ShellExit | Interruption ended) {
            return null;
        }
    }
}
