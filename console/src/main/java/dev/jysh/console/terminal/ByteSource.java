package dev.jysh.console.terminal;

/** Input that is taken one byte at a time, so that what the editor does not need stays there for the next program. */
public interface ByteSource {
    /** Waits for a byte. Gives -1 once the input has ended. */
    int read();

    /** Whether {@link #read} would return at once, waiting at most this long for that. */
    boolean ready(int millis);
}
