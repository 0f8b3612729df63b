package dev.jysh.shell.expand;

import dev.jysh.text.Interruption;
import dev.jysh.text.Wildcard;
import java.util.List;

/** The {@code ${…}} forms that make new text from old: trimming, replacing, changing case and taking a part. */
final class TextEdits {
    private TextEdits() {}

    static String apply(String operator, String text, String pattern, String replacement) {
        Wildcard wildcard = Wildcard.sh(pattern);
        return switch (operator) {
            case "#", "##" -> text.substring(Math.max(0, wildcard.matchEnd(text, 0, operator.length() == 2)));
            case "%", "%%" -> {
                int start = wildcard.suffixStart(text, operator.length() == 2);
                yield start < 0 ? text : text.substring(0, start);
            }
            case "/#" -> {
                int end = wildcard.matchEnd(text, 0, true);
                yield end < 0 ? text : replacement + text.substring(end);
            }
            case "/%" -> {
                int start = wildcard.suffixStart(text, true);
                yield start < 0 ? text : text.substring(0, start) + replacement;
            }
            case "/", "//" -> pattern.isEmpty() ? text : replaced(text, wildcard, replacement, operator.length() == 2);
            default -> recased(operator, text, pattern.isEmpty() ? Wildcard.sh("?") : wildcard);
        };
    }

    private static String replaced(String text, Wildcard wildcard, String replacement, boolean all) {
        if (text.isEmpty()) {
            return wildcard.matches(text) ? replacement : text;
        }
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            Interruption.check();
            int end = wildcard.matchEnd(text, at, true);
            if (end <= at) {
                end = text.offsetByCodePoints(at, 1);
                out.append(text, at, end);
            } else if (all) {
                out.append(replacement);
            } else {
                return out + replacement + text.substring(end);
            }
            at = end;
        }
        return out.toString();
    }

    private static String recased(String operator, String text, Wildcard wildcard) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            boolean changes = (at == 0 || operator.length() == 2) && wildcard.matches(Character.toString(c));
            int other = operator.startsWith("^") ? Character.toUpperCase(c) : Character.toLowerCase(c);
            out.appendCodePoint(changes ? other : c);
        }
        return out.toString();
    }

    /** {@code ${text:offset:length}} by code point. Negative numbers count from the end. */
    static String part(String text, long offset, long length) {
        int[] range = range(text.codePointCount(0, text.length()), offset, length);
        return text.substring(text.offsetByCodePoints(0, range[0]), text.offsetByCodePoints(0, range[1]));
    }

    static List<String> part(List<String> items, long offset, long length) {
        if (length < 0) {
            throw new ExpansionError(length + ": the length of a part of a list cannot be negative");
        }
        int[] range = range(items.size(), offset, length);
        return items.subList(range[0], range[1]);
    }

    private static int[] range(int size, long offset, long length) {
        long from = offset < 0 ? size + offset : offset;
        if (from < 0 || from > size) {
            return new int[] {0, 0};
        }
        long to = length < 0 ? size + length : from + Math.min(length, size - from);
        if (to < from) {
            throw new ExpansionError(length + ": the part would end before it starts");
        }
        return new int[] {(int) from, (int) to};
    }
}
