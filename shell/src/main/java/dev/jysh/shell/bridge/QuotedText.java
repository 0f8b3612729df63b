package dev.jysh.shell.bridge;

import dev.jysh.shell.syntax.Escapes;
import dev.jysh.text.Utf8;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the listings that a shell prints of its own state. Only quoting is undone: nothing is expanded or run. */
final class QuotedText {
    private final String text;
    private int at;

    QuotedText(String text) {
        this.text = text;
    }

    /** The words of each command. */
    List<List<String>> commands() {
        List<List<String>> commands = new ArrayList<>();
        while (at < text.length()) {
            List<String> words = new ArrayList<>();
            do {
                words.add(word(" \n"));
            } while (take(' '));
            take('\n');
            commands.add(words);
        }
        return commands;
    }

    /** The output of bash's {@code declare -p}, by name. */
    Map<String, Declaration> declarations() {
        Map<String, Declaration> found = new LinkedHashMap<>();
        while (at < text.length()) {
            int start = at;
            word(" \n");
            String attributes = take(' ') ? word(" \n").replace("-", "") : "";
            String name = take(' ') ? word("=\n") : "";
            Map<String, String> items = new LinkedHashMap<>();
            if (take('=') && take('(')) {
                array(items);
            } else if (text.charAt(at - 1) == '=') {
                items.put("0", word("\n"));
            }
            word("\n");
            found.put(name, new Declaration(name, attributes, items, text.substring(start, at)));
            take('\n');
        }
        return found;
    }

    private void array(Map<String, String> items) {
        while (take('[')) {
            String key = word("]");
            take(']');
            take('=');
            items.put(key, word(" )"));
            take(' ');
        }
    }

    private boolean take(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private String word(String stops) {
        StringBuilder word = new StringBuilder();
        while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
            if (text.startsWith("$'", at)) {
                at += 2;
                word.append(Escapes.dollarQuoted(until('\'', true)));
            } else if (take('\'')) {
                word.append(until('\'', false));
            } else if (take('"')) {
                appendUnescaped(until('"', true), word);
            } else {
                take('\\');
                word.append(text, at, at = Math.min(at + 1, text.length()));
            }
        }
        // A character that was written as several escaped bytes becomes one again.
        return Utf8.decode(Utf8.encode(word.toString()));
    }

    private String until(char quote, boolean escapes) {
        int start = at;
        while (at < text.length() && text.charAt(at) != quote) {
            at = Math.min(text.length(), at + (escapes && text.charAt(at) == '\\' ? 2 : 1));
        }
        String inside = text.substring(start, at);
        take(quote);
        return inside;
    }

    private static void appendUnescaped(String inside, StringBuilder out) {
        for (int i = 0; i < inside.length(); i++) {
            boolean escape =
                    inside.charAt(i) == '\\' && i + 1 < inside.length() && "$`\"\\".indexOf(inside.charAt(i + 1)) >= 0;
            out.append(inside.charAt(escape ? ++i : i));
        }
    }
}
