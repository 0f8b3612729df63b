package dev.jysh.shell.expand;

import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.syntax.Part;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;

/** Brace expansion: {@code a{b,c}} and {@code {1..10..2}}. Only unquoted braces count. */
final class Braces {
    private static final int MAX_WORDS = 2_000_000;
    private static final char NOT_TEXT = '\0';

    /** The word with every unquoted character as a part of its own. */
    private final List<Part> atoms = new ArrayList<>();

    /** One character for each atom. */
    private final String shape;

    private Braces(List<Part> parts) {
        StringBuilder characters = new StringBuilder();
        for (Part part : parts) {
            if (part instanceof Part.Text text && !text.quoted()) {
                characters.append(text.text());
                for (char c : text.text().toCharArray()) {
                    atoms.add(new Part.Text(String.valueOf(c), false));
                }
            } else {
                characters.append(NOT_TEXT);
                atoms.add(part);
            }
        }
        shape = characters.toString();
    }

    static List<List<Part>> expand(List<Part> parts) {
        for (Part part : parts) {
            if (part instanceof Part.Text text && !text.quoted() && text.text().indexOf('{') >= 0) {
                Braces braces = new Braces(parts);
                return braces.words(0, braces.shape.length());
            }
        }
        return List.of(parts);
    }

    private List<List<Part>> words(int start, int end) {
        for (int open = start; open < end; open++) {
            List<Integer> bounds = shape.charAt(open) == '{' ? bounds(open, end) : List.of();
            List<List<Part>> choices = choices(bounds);
            if (choices.isEmpty()) {
                continue;
            }
            List<List<Part>> tails = words(bounds.get(bounds.size() - 1) + 1, end);
            checkSize((double) choices.size() * tails.size());
            List<Part> head = joined(atoms.subList(start, open), List.of());
            List<List<Part>> words = new ArrayList<>();
            for (List<Part> choice : choices) {
                Interruption.check();
                for (List<Part> tail : tails) {
                    words.add(joined(joined(head, choice), tail));
                }
            }
            return words;
        }
        return List.of(joined(atoms.subList(start, end), List.of()));
    }

    /** The offsets of an opening brace, its commas and its closing brace; none if it is not closed. */
    private List<Integer> bounds(int open, int end) {
        List<Integer> bounds = new ArrayList<>(List.of(open));
        int depth = 0;
        for (int at = open; at < end; at++) {
            char c = shape.charAt(at);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0 || (depth == 1 && c == ',')) {
                bounds.add(at);
            }
            if (depth == 0) {
                return bounds;
            }
        }
        return List.of();
    }

    private List<List<Part>> choices(List<Integer> bounds) {
        if (bounds.size() == 2) {
            return sequence(shape.substring(bounds.get(0) + 1, bounds.get(1)));
        }
        List<List<Part>> choices = new ArrayList<>();
        for (int i = 1; i < bounds.size(); i++) {
            choices.addAll(words(bounds.get(i - 1) + 1, bounds.get(i)));
            checkSize(choices.size());
        }
        return choices;
    }

    private static List<List<Part>> sequence(String text) {
        String[] terms = text.contains("..") ? text.split("\\.\\.", -1) : new String[0];
        if (terms.length < 2 || terms.length > 3 || (terms.length == 3 && !isInteger(terms[2]))) {
            return List.of();
        }
        boolean letters = isLetter(terms[0]) && isLetter(terms[1]);
        if (!letters && !(isInteger(terms[0]) && isInteger(terms[1]))) {
            return List.of();
        }
        long first = letters ? terms[0].charAt(0) : Long.parseLong(terms[0]);
        long last = letters ? terms[1].charAt(0) : Long.parseLong(terms[1]);
        long step = terms.length == 3 ? Math.max(1, Math.abs(Long.parseLong(terms[2]))) : 1;
        long count = Math.abs(last - first) / step + 1;
        checkSize((double) count);
        int width = isPadded(terms[0]) || isPadded(terms[1]) ? Math.max(terms[0].length(), terms[1].length()) : 0;
        List<List<Part>> items = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            long value = first + i * (last < first ? -step : step);
            items.add(List.of(new Part.Text(letters ? String.valueOf((char) value) : padded(value, width), false)));
        }
        return items;
    }

    private static String padded(long value, int width) {
        String sign = value < 0 ? "-" : "";
        String digits = Long.toString(Math.abs(value));
        return sign + "0".repeat(Math.max(0, width - sign.length() - digits.length())) + digits;
    }

    private static boolean isPadded(String number) {
        return (number.startsWith("0") && number.length() > 1) || number.startsWith("-0");
    }

    private static boolean isInteger(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return text.length() > start && text.length() < 19 && Names.digitsEnd(text, start) == text.length();
    }

    private static boolean isLetter(String text) {
        return text.length() == 1 && !text.equals("_") && Names.isName(text);
    }

    private static void checkSize(double words) {
        if (words > MAX_WORDS) {
            throw new ExpansionError(
                    "brace expansion would give more than " + MAX_WORDS + " words (try seq and xargs)");
        }
    }

    /** Two runs of parts as one, with neighbouring unquoted text merged. */
    private static List<Part> joined(List<Part> first, List<Part> second) {
        List<Part> parts = new ArrayList<>(2);
        for (int i = 0; i < first.size() + second.size(); i++) {
            Part part = i < first.size() ? first.get(i) : second.get(i - first.size());
            int last = parts.size() - 1;
            if (last >= 0
                    && parts.get(last) instanceof Part.Text before
                    && part instanceof Part.Text text
                    && !before.quoted()
                    && !text.quoted()) {
                parts.set(last, new Part.Text(before.text() + text.text(), false));
            } else {
                parts.add(part);
            }
        }
        return parts;
    }
}
