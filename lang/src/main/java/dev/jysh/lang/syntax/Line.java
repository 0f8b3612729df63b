package dev.jysh.lang.syntax;

/**
 * The start of a line that holds more than blanks and a comment.
 *
 * @param offset where its first statement starts; the text's length if there is no such line
 * @param width its indentation, with tab stops every eight columns
 * @param blanks the number of characters in its indentation
 */
record Line(int offset, int width, int blanks) {
    private static final int TAB_STOP = 8;

    /** The first such line at or after the start of a line. */
    static Line from(Source source, int lineStart) {
        String text = source.text();
        int width = 0;
        int blanks = 0;
        for (int at = lineStart; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == ' ' || c == '\t') {
                width = c == ' ' ? width + 1 : (width / TAB_STOP + 1) * TAB_STOP;
                blanks++;
            } else if (c == '#' || c == '\n' || c == '\r' || c == '\f') {
                at = c == '#' ? source.lineEnd(at) : at;
                width = 0;
                blanks = 0;
            } else {
                return new Line(at, width, blanks);
            }
        }
        return new Line(text.length(), -1, -1);
    }

    boolean exists() {
        return width >= 0;
    }

    /** Whether the two compare alike whatever a tab's width is. */
    boolean isConsistentWith(Line other) {
        return Integer.compare(width, other.width) == Integer.compare(blanks, other.blanks);
    }
}
