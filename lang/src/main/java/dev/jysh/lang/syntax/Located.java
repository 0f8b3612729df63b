package dev.jysh.lang.syntax;

/** Something that covers the text from {@code start} up to, and without, {@code end}. */
public interface Located {
    int start();

    int end();
}
