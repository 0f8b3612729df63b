package dev.jysh.text;

import static dev.jysh.text.PythonPattern.ASCII;
import static dev.jysh.text.PythonPattern.DOTALL;
import static dev.jysh.text.PythonPattern.IGNORECASE;
import static dev.jysh.text.PythonPattern.MULTILINE;
import static dev.jysh.text.PythonPattern.UNICODE;
import static dev.jysh.text.PythonPattern.VERBOSE;

/**
 * The flags that a pattern sets for itself.
 *
 * @param global whether they hold for the whole pattern, as in {@code (?i)}, or for one group, as in {@code (?i-s:...)}
 */
record InlineFlags(int on, int off, boolean global) {
    private static final int LOCALE = 4;
    private static final String LETTERS = "iLmsuxa";
    private static final int[] VALUES = {IGNORECASE, LOCALE, MULTILINE, DOTALL, UNICODE, VERBOSE, ASCII};

    static boolean startWith(int c) {
        return c == '-' || LETTERS.indexOf(c) >= 0;
    }

    /** Takes the letters, and the colon or parenthesis that ends them. */
    static InlineFlags read(PatternSource source) {
        int on = letters(source);
        if ((on & LOCALE) != 0) {
            throw source.error("bad inline flags: cannot use 'L' flag with a str pattern", source.at);
        } else if ((on & ASCII) != 0 && (on & UNICODE) != 0) {
            throw source.error("bad inline flags: flags 'a', 'u' and 'L' are incompatible", source.at);
        } else if (source.take(')')) {
            return new InlineFlags(on, 0, true);
        }
        boolean minus = source.take('-');
        int off = minus ? letters(source) : 0;
        if ((off & (ASCII | UNICODE | LOCALE)) != 0) {
            throw source.error("bad inline flags: cannot turn off flags 'a', 'u' and 'L'", source.at);
        } else if ((minus && off == 0) || !source.take(':')) {
            String missing = !minus ? "missing -, : or )" : off == 0 ? "missing flag" : "missing :";
            throw source.error(Character.isLetter(source.peek()) ? "unknown flag" : missing, source.at);
        } else if ((on & off) != 0) {
            throw source.error("bad inline flags: flag turned on and off", source.at - 1);
        }
        return new InlineFlags(on, off, false);
    }

    private static int letters(PatternSource source) {
        int found = 0;
        while (LETTERS.indexOf(source.peek()) >= 0) {
            found |= VALUES[LETTERS.indexOf(source.next())];
        }
        return found;
    }

    /** The flags inside the group, given those around it. */
    int appliedTo(int outer) {
        int kept = (on & UNICODE) != 0 ? outer & ~ASCII : outer;
        return (kept | on) & ~off;
    }
}
