package dev.jysh.console.terminal;

/** What JLine's reader needs of a terminal, once it neither reads nor paints by itself. */
public interface Window {
    /** Makes ready to take keys. */
    void take();

    /** Gives the terminal back as it was. */
    void release();

    int columns();

    int rows();
}
