package dev.jysh.console.editor;

import org.jline.reader.Buffer;
import org.jspecify.annotations.Nullable;

/** Where vi's motions and text objects lead. Nothing here changes the buffer. */
final class ViMotions {
    /** The characters from {@code start} up to {@code end}. */
    record Range(int start, int end) {}

    static final int NOWHERE = -1;
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";

    private final Buffer buffer;

    ViMotions(Buffer buffer) {
        this.buffer = buffer;
    }

    /** Where one use of a motion that takes no character leads. */
    int target(char motion, int from) {
        boolean big = Character.isUpperCase(motion);
        return switch (motion) {
            case 'h' -> Math.max(Lines.start(buffer, from), Lines.step(buffer, from, -1));
            case 'l', ' ' -> Math.min(Lines.end(buffer, from), Lines.step(buffer, from, 1));
            case '0' -> Lines.start(buffer, from);
            case '^' -> Lines.textStart(buffer, from);
            case '$' -> Lines.end(buffer, from);
            case 'w', 'W' -> skipBlanks(kind(from, big) == 0 ? from : runEnd(from, big));
            case 'e', 'E' -> Math.max(0, runEnd(skipBlanks(Math.min(from + 1, buffer.length())), big) - 1);
            case 'b', 'B' -> wordStartBefore(from, big);
            case '%' -> partner(from);
            default -> NOWHERE;
        };
    }

    /** The next place of a character in this line, looking forwards (1) or backwards (-1). */
    int find(int wanted, int from, int direction) {
        for (int at = from + direction; at >= 0 && at < buffer.length() && buffer.atChar(at) != '\n'; at += direction) {
            if (buffer.atChar(at) == wanted) {
                return at;
            }
        }
        return NOWHERE;
    }

    /** The text object at a position: a word, a quotation or a bracket, with its surroundings if {@code around}. */
    @Nullable
    Range object(char name, boolean around, int at) {
        if (name == 'w' || name == 'W') {
            int start = runStart(at, name == 'W');
            int end = runEnd(at, name == 'W');
            int after = around ? skipBlanks(end) : end;
            return new Range(
                    around && after == end && kind(start - 1, true) == 0 ? runStart(start - 1, true) : start, after);
        }
        int bracket = name == 'b' ? 0 : name == 'B' ? 2 : Math.max(OPENERS.indexOf(name), CLOSERS.indexOf(name));
        int open = bracket >= 0 ? unmatched(at, -1, bracket) : openingQuote(name, at);
        int close = open == NOWHERE ? NOWHERE : bracket >= 0 ? unmatched(open, 1, bracket) : find(name, open, 1);
        return close == NOWHERE ? null : around ? new Range(open, close + 1) : new Range(open + 1, close);
    }

    /** The end of the run of word characters, of punctuation or of blanks that holds this position. */
    int runEnd(int from, boolean big) {
        int at = from;
        while (at < buffer.length() && kind(at, big) == kind(from, big)) {
            at++;
        }
        return at;
    }

    private int runStart(int from, boolean big) {
        int at = Math.max(0, from);
        while (at > 0 && kind(at - 1, big) == kind(from, big)) {
            at--;
        }
        return at;
    }

    private int wordStartBefore(int from, boolean big) {
        int at = from - 1;
        while (at > 0 && kind(at, big) == 0) {
            at--;
        }
        return runStart(at, big);
    }

    private int skipBlanks(int from) {
        return kind(from, true) == 0 ? runEnd(from, true) : from;
    }

    private int partner(int from) {
        for (int at = from; at < Lines.end(buffer, from); at++) {
            int opener = "([{".indexOf(buffer.atChar(at));
            int closer = ")]}".indexOf(buffer.atChar(at));
            if (opener >= 0 || closer >= 0) {
                return unmatched(at, opener >= 0 ? 1 : -1, Math.max(opener, closer));
            }
        }
        return NOWHERE;
    }

    /** The bracket that encloses a position, on the given side of it. */
    private int unmatched(int from, int direction, int bracket) {
        char wanted = (direction > 0 ? CLOSERS : OPENERS).charAt(bracket);
        char other = (direction > 0 ? OPENERS : CLOSERS).charAt(bracket);
        int depth = 0;
        for (int at = from; at >= 0 && at < buffer.length(); at += direction) {
            depth += buffer.atChar(at) == other && at != from ? 1 : 0;
            if (buffer.atChar(at) == wanted && depth-- == 0) {
                return at;
            }
        }
        return NOWHERE;
    }

    /** Quotes pair up from the start of the line; the pair wanted is the first that ends at or after the position. */
    private int openingQuote(char quote, int at) {
        int open = find(quote, Lines.start(buffer, at) - 1, 1);
        while (open != NOWHERE) {
            int close = find(quote, open, 1);
            if (close == NOWHERE || close >= at) {
                return open;
            }
            open = find(quote, close, 1);
        }
        return NOWHERE;
    }

    private int kind(int at, boolean big) {
        int c = buffer.atChar(at);
        return Character.isWhitespace(c) ? 0 : big || c == '_' || Character.isLetterOrDigit(c) ? 1 : 2;
    }
}
