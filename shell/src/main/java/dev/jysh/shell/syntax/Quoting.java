package dev.jysh.shell.syntax;

import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.util.List;
import java.util.StringJoiner;

/** Writes text as one word that jysh and bash both read back as exactly that text. */
public final class Quoting {
    private Quoting() {}

    /** Single quotes around anything. */
    public static String always(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    /** As a person would type it: bare if that is safe, and with nothing unprintable. */
    public static String readable(String text) {
        if (!Printable.escape(text).equals(text)) {
            return escaped(text);
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && "_-+./:,@%=".indexOf(c) < 0) {
                return always(text);
            }
        }
        return text.isEmpty() ? "''" : text;
    }

    /** The words of a command, each {@link #readable}. */
    public static String line(List<String> words) {
        StringJoiner line = new StringJoiner(" ");
        for (String word : words) {
            line.add(readable(word));
        }
        return line.toString();
    }

    private static String escaped(String text) {
        StringBuilder out = new StringBuilder("$'");
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            String c = Character.toString(text.codePointAt(at));
            if (c.equals("\\") || c.equals("'")) {
                out.append('\\').append(c);
            } else if (c.equals("\n") || c.equals("\t") || Printable.escape(c).equals(c)) {
                out.append(Printable.escape(c));
            } else {
                for (byte b : Utf8.encode(c)) {
                    out.append("\\x").append(Integer.toHexString(0x100 | (b & 0xFF)), 1, 3);
                }
            }
        }
        return out.append('\'').toString();
    }
}
