package dev.jysh.console.terminal;

import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;

/**
 * The sequences that tell a terminal what the shell does, so that it can name its window, open a new tab in the same
 * directory, and jump from prompt to prompt.
 */
public final class Marks {
    public static final String PROMPT_START = "\033]133;A\007";
    public static final String PROMPT_END = "\033]133;B\007";
    public static final String OUTPUT_START = "\033]133;C\007";

    private Marks() {}

    /** Whether a terminal of this type passes over a mark that it does not know. The old consoles print it. */
    public static boolean areSafeFor(String term) {
        return !term.startsWith("linux")
                && !term.startsWith("vt")
                && !term.startsWith("cons")
                && !term.startsWith("eterm");
    }

    public static String outputEnd(int status) {
        return "\033]133;D;" + status + "\007";
    }

    public static String title(String text) {
        return "\033]0;" + Printable.escape(text) + "\007";
    }

    public static String directory(String host, String path) {
        StringBuilder mark = new StringBuilder("\033]7;file://");
        for (byte b : Utf8.encode(host + path)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
                mark.append((char) b);
            } else {
                mark.append('%')
                        .append("0123456789ABCDEF".charAt(b >> 4 & 15))
                        .append("0123456789ABCDEF".charAt(b & 15));
            }
        }
        return mark.append('\007').toString();
    }
}
