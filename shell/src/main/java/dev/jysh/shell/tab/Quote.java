package dev.jysh.shell.tab;

import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.Printable;

/** The quoting in force at some point of a word, and how text is written there so that it stands for itself. */
enum Quote {
    NONE("", ""),
    SINGLE("'", "'"),
    DOUBLE("\"", "\""),
    DOLLAR("$'", "'");

    private static final String SPECIAL = " \\'\"`$&|;<>()[]{}*?!";

    final String opening;
    final String closing;

    Quote(String opening, String closing) {
        this.opening = opening;
        this.closing = closing;
    }

    /** Appends a text from an offset on. */
    void write(String text, int from, StringBuilder out) {
        for (int at = from; at < text.length(); ) {
            int c = text.codePointAt(at);
            if ((c < ' ' || c > '~') && !isPrintable(c)) {
                out.append(closing)
                        .append(Quoting.readable(Character.toString(c)))
                        .append(opening);
            } else if (this == SINGLE && c == '\'') {
                out.append("'\\''");
            } else {
                boolean mayStart = at == from || text.charAt(at - 1) == '=' || text.charAt(at - 1) == ':';
                out.append(needsBackslash(c, mayStart) ? "\\" : "").appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
    }

    private boolean needsBackslash(int c, boolean mayStart) {
        return switch (this) {
            case NONE -> SPECIAL.indexOf(c) >= 0 || (mayStart && (c == '~' || c == '#')) || looksPasted(c);
            case SINGLE -> false;
            case DOUBLE -> "\\\"`$".indexOf(c) >= 0;
            case DOLLAR -> c == '\\' || c == '\'';
        };
    }

    /** Odd spaces and curly quotes, which the shell takes for a slip when they stand bare. */
    private static boolean looksPasted(int c) {
        return c > '~' && (Character.isSpaceChar(c) || (c >= '\u2018' && c <= '\u201f'));
    }

    private static boolean isPrintable(int c) {
        String text = Character.toString(c);
        return Printable.escape(text).equals(text);
    }
}
