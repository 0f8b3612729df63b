package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.PyError;
import dev.jysh.text.Interruption;
import org.jspecify.annotations.Nullable;

/** A compiled statement that a hosted action may choose to run. */
public final class Reading {
    private final Stmt statement;
    private final Step step;

    /** The globals whose cells the step holds; null if it holds none. */
    private final @Nullable Globals globals;

    /** The same statement for a subshell, which has other globals. */
    private @Nullable Step portable;

    Reading(Stmt statement, Step step, @Nullable Globals globals) {
        this.statement = statement;
        this.step = step;
        this.globals = globals;
    }

    /** The scope is the one that the action was given, or one made from it by {@code on} or {@code child}. */
    public Outcome run(Scope scope) {
        Frame frame = (Frame) scope;
        Object caller = frame.task.switchTo(frame);
        try {
            Interruption.check();
            return (globals == null || globals == frame.globals ? step : portable()).outcome(frame);
        } catch (PyError | Interruption | SyntaxError | StackOverflowError | OutOfMemoryError thrown) {
            throw step.place.raised(frame, thrown);
        } finally {
            frame.task.switchTo(caller);
        }
    }

    private Step portable() {
        if (portable == null) {
            portable = new StatementCompiler(step.place.source(), Layout.dynamic()).compile(statement);
        }
        return portable;
    }
}
