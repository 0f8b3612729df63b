package dev.jysh.shell.syntax;

import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;

/** Backslash escapes, as {@code $'…'} and {@code echo -e} read them. */
public final class Escapes {
    private static final String LETTERS = "abeEfnrtv\\";
    private static final String MEANINGS = "\007\b\033\033\f\n\r\t\013\\";

    private final String text;
    private final boolean echo;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int at;
    private boolean stopped;

    private Escapes(String text, boolean echo) {
        this.text = text;
        this.echo = echo;
    }

    /** The value of what stands inside {@code $'…'}. Like any argument, it ends at a NUL. */
    public static String dollarQuoted(String text) {
        String value = new Escapes(text, false).decode();
        int nul = value.indexOf('\0');
        return nul < 0 ? value : value.substring(0, nul);
    }

    /** What {@code echo -e} writes for some text; {@code \c} drops the rest, and the ending with it. */
    public static String echoed(String text, String ending) {
        Escapes escapes = new Escapes(text, true);
        String value = escapes.decode();
        return escapes.stopped ? value : value + ending;
    }

    private String decode() {
        while (at < text.length() && !stopped) {
            int slash = text.indexOf('\\', at);
            int end = slash < 0 || slash == text.length() - 1 ? text.length() : slash;
            out.writeBytes(Utf8.encode(text.substring(at, end)));
            at = end + 1;
            if (at < text.length() && !escape()) {
                out.write('\\');
            }
        }
        return Utf8.decode(out.toByteArray());
    }

    private boolean escape() {
        int start = at;
        char c = text.charAt(at++);
        int value = -1;
        if (LETTERS.indexOf(c) >= 0) {
            value = MEANINGS.charAt(LETTERS.indexOf(c));
        } else if (c == 'c' && echo) {
            stopped = true;
            return true;
        } else if (c == 'c' && at < text.length()) {
            value = Character.toUpperCase(text.charAt(at++)) ^ 0x40;
        } else if (!echo && "'\"?".indexOf(c) >= 0) {
            value = c;
        } else if (echo && c == '0') {
            value = Math.max(0, number(8, 3));
        } else if (!echo && c >= '0' && c <= '7') {
            at--;
            value = number(8, 3);
        } else if (c == 'x') {
            value = number(16, 2);
        } else if (c == 'u' || c == 'U') {
            int codePoint = number(16, c == 'u' ? 4 : 8);
            if (Character.isValidCodePoint(codePoint)) {
                out.writeBytes(Utf8.encode(Character.toString(codePoint)));
                return true;
            }
        }
        if (value < 0) {
            at = start;
            return false;
        }
        out.write(value);
        return true;
    }

    private int number(int radix, int mostDigits) {
        int start = at;
        int value = 0;
        while (at < text.length()
                && at < start + mostDigits
                && text.charAt(at) < 0x80
                && Character.digit(text.charAt(at), radix) >= 0) {
            value = value * radix + Character.digit(text.charAt(at++), radix);
        }
        return at == start ? -1 : value;
    }
}
