package dev.jysh.text;

/** Makes untrusted text safe to show: nothing in the result moves the cursor or commands the terminal. */
public final class Printable {
    private Printable() {}

    /** Writes control characters, direction overrides and bytes that are not UTF-8 as backslash escapes. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\n' || c == '\r' || c == '\t') {
                out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else if (Character.isISOControl(c) || Utf8.isRawByte(c)) {
                out.append("\\x").append(Integer.toHexString(0x100 | (c & 0xFF)), 1, 3);
            } else if (reordersText(c) || Character.getType(c) == Character.SURROGATE) {
                out.append("\\u").append(Integer.toHexString(c));
            } else {
                out.appendCodePoint(c);
            }
        }
        return out.toString();
    }

    private static boolean reordersText(int c) {
        return (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
