package dev.jysh.shell.syntax;

/** What sh accepts as the name of a variable. */
public final class Names {
    private Names() {}

    public static boolean isName(String text) {
        return !text.isEmpty() && end(text, 0) == text.length();
    }

    /** The end of the name that starts at an offset, or that offset if none does. */
    public static int end(String text, int start) {
        int at = start;
        while (at < text.length() && (isLetter(text.charAt(at)) || (at > start && isDigit(text.charAt(at))))) {
            at++;
        }
        return at;
    }

    /** The end of the digits that start at an offset. */
    public static int digitsEnd(String text, int start) {
        int at = start;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Whether the text is digits only, and few enough of them for an {@code int}. */
    public static boolean isNumber(String text) {
        return !text.isEmpty() && text.length() < 10 && digitsEnd(text, 0) == text.length();
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
