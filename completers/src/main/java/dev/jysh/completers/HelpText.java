package dev.jysh.completers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the tables that programs print as help. */
final class HelpText {
    /** A line that is indented further goes on from the one above, even if it starts with a dash. */
    private static final int DEEPEST_ENTRY = 8;

    private static final int LONGEST_SUMMARY = 120;

    /** A row of a table, with the lines that continue it. */
    record Entry(String term, String text) {}

    private HelpText() {}

    /** The options, in any of the usual layouts: {@code -m, --message=TEXT  Use…}, {@code -m [--message] ARG : use…}. */
    static List<Option> options(List<String> lines) {
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int indent = indent(line);
            Option option = indent <= DEEPEST_ENTRY && line.startsWith("-", indent) ? option(line.strip()) : null;
            if (option != null) {
                options.add(new Option(option.names(), option.argument(), continued(option.help(), lines, i)));
            }
        }
        return options;
    }

    /** The rows that are indented by exactly so much, each split at its first wide gap. */
    static List<Entry> entries(List<String> lines, int indent) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (indent(lines.get(i)) == indent && !lines.get(i).isBlank()) {
                String row = lines.get(i).strip();
                int gap = row.indexOf("  ");
                int end = gap < 0 ? row.length() : gap;
                entries.add(new Entry(row.substring(0, end), continued(row.substring(end), lines, i)));
            }
        }
        return entries;
    }

    /** The lines before the first that starts with some text. */
    static List<String> before(List<String> lines, String start) {
        int end = 0;
        while (end < lines.size() && !lines.get(end).startsWith(start)) {
            end++;
        }
        return lines.subList(0, end);
    }

    /** The lines from the first that starts with some text. */
    static List<String> from(List<String> lines, String start) {
        return lines.subList(before(lines, start).size(), lines.size());
    }

    /** The first sentence, short enough for a menu. */
    static String summary(String help) {
        int end = help.indexOf(". ");
        while (end > 1 && (help.charAt(end - 2) == '.' || help.charAt(end - 1) == '.')) {
            end = help.indexOf(". ", end + 1);
        }
        String sentence = end >= 0 ? help.substring(0, end) : help;
        if (sentence.length() > LONGEST_SUMMARY) {
            int space = sentence.lastIndexOf(' ', LONGEST_SUMMARY);
            return sentence.substring(0, space > 0 ? space : LONGEST_SUMMARY) + "...";
        }
        return sentence.endsWith(".") ? sentence.substring(0, sentence.length() - 1) : sentence;
    }

    /** The pieces between any of some separators, with no empty ones. */
    static List<String> split(String text, String separators) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || separators.indexOf(text.charAt(i)) >= 0) {
                if (i > start) {
                    pieces.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return pieces;
    }

    private static String continued(String first, List<String> lines, int row) {
        StringBuilder text = new StringBuilder(first.strip());
        for (int i = row + 1; i < lines.size() && indent(lines.get(i)) > DEEPEST_ENTRY; i++) {
            text.append(' ').append(lines.get(i).strip());
        }
        return text.toString().strip();
    }

    private static int indent(String line) {
        int at = 0;
        while (at < line.length() && line.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private static @Nullable Option option(String row) {
        List<String> names = new ArrayList<>();
        String argument = "";
        int at = 0;
        while (at < row.length() && row.charAt(at) != ' ') {
            int end = tokenEnd(row, at);
            String token = row.substring(at, end);
            if (token.startsWith("-") || token.startsWith("[-")) {
                String attached = addNames(token.substring(token.indexOf('-')), names);
                argument = attached.isEmpty() ? argument : attached;
            } else if (isPlaceholder(token)) {
                argument = argument.isEmpty() && !isOptional(token) ? token : argument;
            } else {
                break;
            }
            at = Math.min(end + 1, row.length());
        }
        String help = row.substring(at).strip();
        return names.isEmpty() ? null : new Option(names, argument, help.startsWith(": ") ? help.substring(2) : help);
    }

    private static int tokenEnd(String row, int start) {
        int close = row.charAt(start) == '<' ? row.indexOf('>', start) : start;
        int space = row.indexOf(' ', Math.max(start, close));
        return space < 0 ? row.length() : space;
    }

    private static boolean isPlaceholder(String token) {
        char first = token.charAt(0);
        return "<[({".indexOf(first) >= 0
                || (Character.isUpperCase(first) && token.equals(token.toUpperCase(Locale.ROOT)));
    }

    private static boolean isOptional(String placeholder) {
        return placeholder.startsWith("[") && placeholder.endsWith("]");
    }

    /** Adds what a token such as {@code --[no-]color=WHEN,} names, and gives the value that it must have. */
    private static String addNames(String token, List<String> names) {
        String plain = token.replace("[no-]", "");
        int end = 0;
        while (end < plain.length()
                && (Character.isLetterOrDigit(plain.charAt(end)) || "-_".indexOf(plain.charAt(end)) >= 0)) {
            end++;
        }
        String name = plain.substring(0, end);
        if (!name.replace("-", "").isEmpty()) {
            names.add(name);
            if (plain.length() < token.length()) {
                names.add("--no" + name.substring(1));
            }
        }
        return plain.startsWith("=", end) ? plain.substring(end + 1) : "";
    }
}
