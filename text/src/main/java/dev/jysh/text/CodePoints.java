package dev.jysh.text;

/**
 * A String seen as Python sees it, as a sequence of code points. Counting is free for Latin-1 text, which the JVM
 * stores a byte a character.
 */
public final class CodePoints {
    private static final String[] ASCII = new String[0x80];

    static {
        for (char c = 0; c < ASCII.length; c++) {
            ASCII[c] = String.valueOf(c);
        }
    }

    private CodePoints() {}

    public static String of(int codePoint) {
        return codePoint < ASCII.length ? ASCII[codePoint] : Character.toString(codePoint);
    }

    public static int length(String text) {
        return text.length() <= Pairs.SHORT
                ? text.codePointCount(0, text.length())
                : text.length() - Pairs.in(text).count();
    }

    /** The char offset of a code point index, which must be from 0 to the length. */
    public static int offset(String text, int index) {
        if (text.length() > Pairs.SHORT) {
            return index + Pairs.in(text).before(index, true);
        }
        return length(text) == text.length() ? index : text.offsetByCodePoints(0, index);
    }

    /** The code point index of a char offset. */
    public static int index(String text, int offset) {
        return offset <= Pairs.SHORT
                ? text.codePointCount(0, offset)
                : offset - Pairs.in(text).before(offset, false);
    }

    /** The character at an index that is in range. */
    public static String at(String text, int index) {
        return of(text.codePointAt(offset(text, index)));
    }

    /** The {@code count} characters from {@code start} on, {@code step} apart; all must be in range. */
    public static String slice(String text, int start, int step, int count) {
        if (count <= 0) {
            return "";
        }
        boolean narrow = length(text) == text.length();
        int at = narrow ? start : offset(text, start);
        if (step == 1) {
            return text.substring(at, narrow ? at + count : offset(text, start + count));
        }
        StringBuilder out = new StringBuilder(count).appendCodePoint(text.codePointAt(at));
        for (int i = 1; i < count; i++) {
            at = narrow ? at + step : text.offsetByCodePoints(at, step);
            out.appendCodePoint(text.codePointAt(at));
        }
        return out.toString();
    }

    /** Orders by code point; Java's own order puts supplementary characters before U+E000. */
    public static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                int at = splitsPair(a, i) || splitsPair(b, i) ? i - 1 : i;
                return a.codePointAt(at) - b.codePointAt(at);
            }
        }
        return a.length() - b.length();
    }

    /** The char offset of the first occurrence, or -1. Half of a surrogate pair is not an occurrence. */
    public static int indexOf(String text, String part) {
        return indexOf(text, part, 0);
    }

    public static int indexOf(String text, String part, int from) {
        int at = text.indexOf(part, from);
        while (at >= 0 && !isWhole(text, at, part)) {
            at = text.indexOf(part, at + 1);
        }
        return at;
    }

    /** The char offset of the last occurrence that starts at or before {@code from}, or -1. */
    public static int lastIndexOf(String text, String part, int from) {
        int at = text.lastIndexOf(part, from);
        while (at >= 0 && !isWhole(text, at, part)) {
            at = text.lastIndexOf(part, at - 1);
        }
        return at;
    }

    /** Whether the part occurs at this char offset. */
    public static boolean occursAt(String text, int at, String part) {
        return text.startsWith(part, at) && isWhole(text, at, part);
    }

    /** Python's white space. */
    public static boolean isSpace(int c) {
        if (c < 0x80) {
            return c <= ' ' && (c >= 0x1C || (c >= '\t' && c <= '\r'));
        }
        return c == 0x85 || Character.isSpaceChar(c);
    }

    /** Python's {@code str.isidentifier}. */
    public static boolean isIdentifier(String text) {
        return !text.isEmpty()
                && (text.charAt(0) == '_' || Character.isUnicodeIdentifierStart(text.codePointAt(0)))
                && text.codePoints()
                        .allMatch(c -> Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    private static boolean isWhole(String text, int at, String part) {
        return !splitsPair(text, at) && !splitsPair(text, at + part.length());
    }

    private static boolean splitsPair(String text, int at) {
        return at > 0
                && at < text.length()
                && Character.isLowSurrogate(text.charAt(at))
                && Character.isHighSurrogate(text.charAt(at - 1));
    }
}
