package dev.jysh.lang.eval;

import org.jspecify.annotations.Nullable;

/** How a statement ended: it went on, perhaps with a value to show, or it is leaving a loop or a function. */
public final class Outcome {
    public static final Outcome NEXT = new Outcome(null, null);

    private final @Nullable Object value;
    private final @Nullable Object exit;

    private Outcome(@Nullable Object value, @Nullable Object exit) {
        this.value = value;
        this.exit = exit;
    }

    /** A statement that went on and gave a value. */
    public static Outcome of(@Nullable Object value) {
        return value == null ? NEXT : new Outcome(value, null);
    }

    /** From what a {@link Step} gave. */
    static Outcome after(@Nullable Object exit) {
        return exit == null ? NEXT : new Outcome(null, exit);
    }

    @Nullable
    Object value() {
        return value;
    }

    @Nullable
    Object exit() {
        return exit;
    }
}
