package dev.jysh.lang.format;

/** Writes a string as a Python literal. */
public final class StringRepr {
    private StringRepr() {}

    public static String of(String text) {
        char quote = text.indexOf('\'') >= 0 && text.indexOf('"') < 0 ? '"' : '\'';
        StringBuilder out = new StringBuilder(text.length() + 2).append(quote);
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == quote || c == '\\') {
                out.append('\\').append((char) c);
            } else if (isPrintable(c)) {
                out.appendCodePoint(c);
            } else if (c == '\n' || c == '\r' || c == '\t') {
                out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else {
                out.append(escape(c));
            }
        }
        return out.append(quote).toString();
    }

    /** Escapes what is not ASCII in a repr, as {@code ascii()} does. */
    public static String ascii(String repr) {
        StringBuilder out = new StringBuilder(repr.length());
        for (int i = 0; i < repr.length(); ) {
            int c = repr.codePointAt(i);
            i += Character.charCount(c);
            if (c < 0x80) {
                out.append((char) c);
            } else {
                out.append(escape(c));
            }
        }
        return out.toString();
    }

    /** The shortest hexadecimal escape of a code point. */
    public static String escape(int c) {
        String hex = Integer.toHexString(c);
        String zeros = c < 0x100 ? "\\x00" : c < 0x10000 ? "\\u0000" : "\\U00000000";
        return zeros.substring(0, zeros.length() - hex.length()) + hex;
    }

    public static boolean isPrintable(int c) {
        if (c < 0x80) {
            return c >= ' ' && c < 0x7F;
        }
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SPACE_SEPARATOR -> false;
            default -> true;
        };
    }
}
