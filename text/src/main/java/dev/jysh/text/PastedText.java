package dev.jysh.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text that was copied from a terminal or a how-to back into input. */
public final class PastedText {
    private static final String FIRST = ">>>|\\$(?= )|In \\[\\d+\\]:|[^\\[]*\\[[~/.][^\\]]*\\]\\|\\d+>";
    private static final Pattern FIRST_PROMPT = Pattern.compile("\\s*(?:" + FIRST + ")(?: |$)");
    private static final Pattern ANY_PROMPT = Pattern.compile("\\s*(?:" + FIRST + "|\\.{3,}:?|\\|\\.+>)(?: |$)");

    private PastedText() {}

    /**
     * Takes away the prompts ({@code >>> }, {@code ... }, {@code $ }, {@code In [1]: } and jysh's own), and the
     * indentation that several lines share. What only looks like a prompt, inside a string or a here-document of
     * text that is no transcript, stays.
     */
    public static String input(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        if (hasPrompts(lines)) {
            lines.replaceAll(line -> {
                Matcher prompt = ANY_PROMPT.matcher(line);
                return prompt.lookingAt() ? line.substring(prompt.end()) : line;
            });
        }
        if (text.strip().contains("\n")) {
            int margin = margin(lines);
            lines.replaceAll(line -> line.substring(Math.min(margin, line.length())));
        }
        return String.join("\n", lines);
    }

    /** Whether a string or a here-document may still be open at the end of this text. */
    public static boolean leavesTextOpen(String text) {
        return text.contains("<<") || isOdd(text, "'") || isOdd(text, "\"");
    }

    private static boolean hasPrompts(List<String> lines) {
        for (String line : lines) {
            if (FIRST_PROMPT.matcher(line).lookingAt() || line.startsWith("... ")) {
                return true;
            } else if (!line.strip().startsWith("#") && leavesTextOpen(line)) {
                return false;
            }
        }
        return false;
    }

    private static boolean isOdd(String line, String quote) {
        return (line.length() - line.replace(quote, "").length()) % 2 == 1;
    }

    private static int margin(List<String> lines) {
        int margin = Integer.MAX_VALUE;
        for (String line : lines) {
            if (!line.isBlank()) {
                margin = Math.min(margin, line.length() - line.stripLeading().length());
            }
        }
        return margin;
    }
}
