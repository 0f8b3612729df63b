package dev.jysh.shell.engine;

import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.History;
import dev.jysh.profiles.HistoryEntry;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.reading.HistoryMarks;
import dev.jysh.shell.reading.Setting;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.state.Exchanges;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.ShellState;
import java.util.Objects;

/** One input at the prompt, from its rewriting to its entry in the history. */
public final class TypedLine {
    private final Context context;
    private final ShellState state;
    private final Exchanges exchanges;
    private final Runner runner;

    public TypedLine(Context context) {
        this.context = context;
        state = context.state();
        exchanges = state.session().exchanges();
        runner = context.runner();
    }

    /** Runs it, and gives whether the shell is to end. */
    public boolean run(String typed) {
        if (typed.isBlank()) {
            return false;
        }
        String line = withHistory(typed.stripTrailing());
        History history = state.session().profile().history();
        HistoryEntry entry = history.begin(line, state.directories().current());
        long start = System.nanoTime();
        exchanges.addInput(line);
        runner.callHook(Hook.PRE_COMMAND, line);
        Object filtered = runner.callHook(Hook.INPUT_PREFILTER, line);
        String text = Objects.requireNonNullElse(filtered == null ? null : Py.text(filtered), line);
        Interpreter interpreter = new Interpreter(context, Setting.TYPED);
        Source source = new Source("<input " + (exchanges.nextNumber() - 1) + ">", text);
        Ending ending = Ending.of(context, interpreter, source);
        if (ending == Ending.INTERRUPTED && state.jobs().hasControl()) {
            // The terminal has echoed ^C.
            context.streams().warn("");
        }
        String notice = exchanges.splitNotice().after(state.status());
        if (notice != null) {
            context.complain(notice);
        }
        if (entry != null) {
            history.finish(entry, state.status(), (System.nanoTime() - start) / 1_000_000);
        }
        exchanges.setLastWord(state.lastArgument());
        exchanges.endInput(interpreter.raised());
        runner.callHook(Hook.POST_COMMAND, line, (long) state.status());
        return ending == Ending.EXITED;
    }

    private String withHistory(String line) {
        String previous = exchanges.input(exchanges.nextNumber() - 1);
        String expanded = previous == null ? line : HistoryMarks.expand(line, previous, runner);
        if (!expanded.equals(line)) {
            context.engine().rewritten(expanded);
        }
        return expanded;
    }
}
