package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.PyError;
import dev.jysh.text.Interruption;
import org.jspecify.annotations.Nullable;

/** A compiled statement. */
abstract class Step {
    static final Object BREAK = new Object();
    static final Object CONTINUE = new Object();

    final Place place;

    Step(Place place) {
        this.place = place;
    }

    /** Gives null to go on, {@link #BREAK}, {@link #CONTINUE}, or the value that the function returns. */
    abstract @Nullable Object run(Frame frame);

    /** Runs it for someone who may show its value. */
    Outcome outcome(Frame frame) {
        return Outcome.after(run(frame));
    }

    /** Runs a block, and so makes every loop and call notice Ctrl-C. Whatever code can catch leaves it as a PyError. */
    static @Nullable Object run(Step[] block, Frame frame) {
        frame.task.attendToHost();
        for (Step step : block) {
            try {
                Interruption.check();
                Object exit = step.run(frame);
                if (exit != null) {
                    return exit;
                }
            } catch (PyError | Interruption | SyntaxError | StackOverflowError | OutOfMemoryError thrown) {
                throw step.place.raised(frame, thrown);
            }
        }
        return null;
    }
}
