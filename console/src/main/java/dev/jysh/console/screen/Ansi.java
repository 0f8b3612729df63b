package dev.jysh.console.screen;

/** Finds the escape sequences (ECMA-48) in text that was written for a terminal. */
public final class Ansi {
    public static final char ESC = '\033';
    public static final String RESET = "\033[0m";

    private Ansi() {}

    /** The end of the sequence that starts with the ESC at {@code start}, or -1 if it is cut short. */
    static int end(String text, int start) {
        int at = start + 1;
        if (at == text.length()) {
            return -1;
        }
        char kind = text.charAt(at);
        if (kind == ']' || kind == 'P' || kind == '_' || kind == '^' || kind == 'k') {
            return stringEnd(text, at + 1);
        }
        char firstFinal = kind == '[' ? '@' : '0';
        at += kind == '[' ? 1 : 0;
        while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) < firstFinal) {
            at++;
        }
        return at < text.length() && text.charAt(at) >= firstFinal && text.charAt(at) <= '~' ? at + 1 : -1;
    }

    /** Whether a whole sequence only sets colours or weight. */
    static boolean isStyle(String sequence) {
        return sequence.startsWith("\033[") && sequence.endsWith("m") && "<=>?".indexOf(sequence.charAt(2)) < 0;
    }

    /** The text with no sequences in it. */
    public static String strip(String text) {
        return filter(text, false);
    }

    /** The text with only those sequences that style it or make it a link: none that could command the terminal. */
    public static String keepStyles(String text) {
        return filter(text, true);
    }

    private static String filter(String text, boolean keepStyles) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int end = text.charAt(at) == ESC ? end(text, at) : -1;
            if (end < 0) {
                out.append(text.charAt(at) == ESC ? "^[" : text.substring(at, at + 1));
                at++;
                continue;
            }
            String sequence = text.substring(at, end);
            if (keepStyles && (isStyle(sequence) || sequence.startsWith("\033]8;"))) {
                out.append(sequence);
            }
            at = end;
        }
        return out.toString();
    }

    private static int stringEnd(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\007') {
                return at + 1;
            } else if (Character.isISOControl(c)) {
                return text.startsWith("\033\\", at) ? at + 2 : -1;
            }
        }
        return -1;
    }
}
