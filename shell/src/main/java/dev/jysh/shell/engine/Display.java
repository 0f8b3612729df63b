package dev.jysh.shell.engine;

/** Where a prompt shows what a typed line gave. The texts are safe for a terminal. */
public interface Display {
    /** The result of the input with a number; it may be several lines. */
    void result(int number, String text);

    /** The call that the line was read as. */
    void rewritten(String call);
}
