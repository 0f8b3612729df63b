package dev.jysh.text;

import java.util.Locale;

/** Reads the pieces of a Python pattern that stand for characters, and writes them in Java's syntax. */
final class PatternSource {
    private static final String UNICODE_WORD = "\\p{L}\\p{N}_";
    private static final String UNICODE_SPACE = "\\t-\\r\\x1c-\\x20\\x85\\p{Z}";

    final String text;
    int at;

    PatternSource(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** The next code point, or -1 at the end. */
    int peek() {
        return atEnd() ? -1 : text.codePointAt(at);
    }

    int next() {
        int c = peek();
        at += c < 0 ? 0 : Character.charCount(c);
        return c;
    }

    boolean take(char wanted) {
        return peek() == wanted && next() >= 0;
    }

    /** Takes up to {@code most} ASCII digits. */
    String digits(int radix, int most) {
        int start = at;
        while (at - start < most && peek() < 0x80 && Character.digit(peek(), radix) >= 0) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Takes a name and the character that ends it. */
    String name(char terminator, String what) {
        int start = at;
        int end = text.indexOf(terminator, at);
        if (end == start || atEnd()) {
            throw error("missing " + what, start);
        } else if (end < 0) {
            throw error("missing " + terminator + ", unterminated name", start);
        }
        at = end + 1;
        return text.substring(start, end);
    }

    PatternException error(String reason, int offset) {
        return new PatternException(reason, text, offset);
    }

    /** An error that quotes everything from {@code start} to here. */
    PatternException errorQuoting(String reason, int start) {
        return error(reason + " " + text.substring(start, at), start);
    }

    /** The character that an escape means; its backslash is at {@code start} and its letter comes next. */
    int escapedCharacter(int start) {
        int c = next();
        int control = "abfnrtv".indexOf(c);
        if (c < 0) {
            throw error("bad escape (end of pattern)", start);
        } else if (control >= 0) {
            return "\007\b\f\n\r\t\013".charAt(control);
        } else if (c == 'x' || c == 'u' || c == 'U') {
            return hexadecimal(start, c == 'x' ? 2 : c == 'u' ? 4 : 8);
        } else if (c == 'N') {
            return named(start);
        } else if (c >= '0' && c <= '7') {
            int value = Integer.parseInt((char) c + digits(8, 2), 8);
            if (value > 0377) {
                throw error("octal escape value " + text.substring(start, at) + " outside of range 0-0o377", start);
            }
            return value;
        } else if (c < 0x80 && Character.isLetterOrDigit(c)) {
            throw errorQuoting("bad escape", start);
        }
        return c;
    }

    private int hexadecimal(int start, int length) {
        String digits = digits(16, length);
        if (digits.length() < length) {
            throw errorQuoting("incomplete escape", start);
        } else if (Long.parseLong(digits, 16) > Character.MAX_CODE_POINT) {
            throw errorQuoting("bad escape", start);
        }
        return Integer.parseInt(digits, 16);
    }

    private int named(int start) {
        if (!take('{')) {
            throw error("missing {", at);
        }
        String name = name('}', "character name");
        try {
            return Character.codePointOf(name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw error("undefined character name '" + name + "'", start);
        }
    }

    /** Translates a set whose opening bracket was just taken. */
    String set(boolean ascii) {
        int open = at - 1;
        StringBuilder out = new StringBuilder(take('^') ? "[^" : "[");
        int first = at;
        while (at == first || !take(']')) {
            int start = at;
            int low = setMember(open);
            boolean range = peek() == '-' && at + 1 < text.length() && text.charAt(at + 1) != ']';
            if (range) {
                at++;
                int high = setMember(open);
                if (low < 0 || high < low) {
                    throw errorQuoting("bad character range", start);
                }
                out.append(quote(low)).append('-').append(quote(high));
            } else {
                out.append(low < 0 ? category(-low, ascii) : quote(low));
            }
        }
        return out.append(']').toString();
    }

    /** A code point, or the negated letter of a category such as {@code \d}. */
    private int setMember(int open) {
        int c = next();
        if (c < 0) {
            throw error("unterminated character set", open);
        } else if (c != '\\') {
            return c;
        }
        return isCategory(peek()) ? -next() : escapedCharacter(at - 1);
    }

    static boolean isCategory(int letter) {
        return "dDsSwW".indexOf(letter) >= 0;
    }

    /** Java's own Unicode classes differ from Python's: its {@code \w} takes marks and leaves out "²". */
    static String category(int letter, boolean ascii) {
        String members = switch (Character.toLowerCase(letter)) {
            case 'd' -> ascii ? "0-9" : "\\p{Nd}";
            case 's' -> ascii ? "\\t-\\r\\x20" : UNICODE_SPACE;
            default -> ascii ? "\\w" : UNICODE_WORD;
        };
        return (Character.isUpperCase(letter) ? "[^" : "[") + members + "]";
    }

    static String quote(int c) {
        return c < 0x80 && Character.isLetter(c) ? Character.toString(c) : "\\x{" + Integer.toHexString(c) + "}";
    }
}
