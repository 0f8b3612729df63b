package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.PyError;
import dev.jysh.text.Interruption;

/** A compiled statement that a hosted action may choose to run. */
public final class Reading {
    private final Step step;

    Reading(Step step) {
        this.step = step;
    }

    /** The scope is the one that the action was given, or one made from it by {@code on} or {@code child}. */
    public Outcome run(Scope scope) {
        Frame frame = (Frame) scope;
        try {
            Interruption.check();
            return step.outcome(frame);
        } catch (PyError | Interruption | SyntaxError | StackOverflowError | OutOfMemoryError thrown) {
            throw step.place.raised(frame, thrown);
        }
    }
}
