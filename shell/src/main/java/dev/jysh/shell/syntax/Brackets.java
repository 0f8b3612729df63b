package dev.jysh.shell.syntax;

/** Finds where a bracket closes, in text that may be code or sh. */
public final class Brackets {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private Brackets() {}

    /** The offset just past the partner of the bracket at an offset, skipping quoted text; -1 if it has none. */
    public static int end(String text, int start) {
        char open = text.charAt(start);
        char close = CLOSING.charAt(OPENING.indexOf(open));
        int depth = 0;
        char quote = 0;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (c == open) {
                depth++;
            } else if (c == close && --depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }
}
