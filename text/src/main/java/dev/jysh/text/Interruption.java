package dev.jysh.text;

/**
 * Ctrl-C, on its way up the stack. The shell interrupts the thread that runs the user's line, and whatever can take
 * long calls {@link #check()} as it goes.
 */
public final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Interruption() {
        super("interrupted", null, false, false);
    }

    /** Throws if this thread was interrupted, and clears the mark. */
    public static void check() {
        if (Thread.interrupted()) {
            throw new Interruption();
        }
    }
}
