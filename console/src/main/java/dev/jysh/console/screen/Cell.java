package dev.jysh.console.screen;

/**
 * One character as the terminal shows it, with its combining marks, or an escape sequence of no width.
 *
 * @param style the SGR sequences in force, or nothing for the terminal's default
 */
record Cell(String text, int width, String style) {
    static final Cell BLANK = new Cell(" ", 1, "");
    static final Cell NEWLINE = new Cell("\n", 0, "");

    boolean isNewline() {
        return text.equals("\n");
    }

    /** Not {@code equals}: a record's own costs a bootstrap before the first prompt. */
    boolean looksLike(Cell other) {
        return text.equals(other.text) && style.equals(other.style);
    }
}
