package dev.jysh.builtins.environment;

import dev.jysh.builtins.base.Failure;
import dev.jysh.profiles.EnvironmentChange;
import dev.jysh.profiles.EnvironmentChange.Kind;
import dev.jysh.shell.syntax.Quoting;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A change to the environment, as {@code %env} takes it. */
final class ChangeText {
    private ChangeText() {}

    /**
     * The words, with IPython's spellings of one change made one word: {@code A=b c}, {@code A = b} and {@code A b}. Names
     * that are all set are a request to show them.
     */
    static List<String> joined(List<String> words, Set<String> set) {
        if (words.size() < 2 || set.containsAll(words) || words.stream().allMatch(ChangeText::isChange)) {
            return words;
        }
        String first = words.get(0);
        String rest = String.join(" ", words.subList(1, words.size()));
        if (first.contains("=")) {
            boolean several = words.stream().skip(1).anyMatch(word -> word.indexOf('=') > 0 && !word.startsWith("-"));
            return several ? words : List.of(first + (first.endsWith("=") ? "" : " ") + rest);
        } else if (rest.matches("(?s)[+-]?=.*")) {
            return List.of(first + rest.replaceFirst("^([+-]?=) ", "$1"));
        }
        // A misspelt name among those to show must not overwrite the first.
        boolean names = set.contains(first) && rest.matches("[A-Z_][A-Z0-9_ ]*");
        return names ? words : List.of(first + "=" + rest);
    }

    private static boolean isChange(String word) {
        return word.indexOf('=') > 0 && !word.startsWith("-") && !word.startsWith("+");
    }

    /** Reads a word that has an equals sign in it. */
    static EnvironmentChange parse(String word, String home) {
        int equals = word.indexOf('=');
        Kind kind = word.startsWith("+=", equals - 1)
                ? Kind.APPEND
                : word.startsWith("-=", equals - 1) ? Kind.PREPEND : Kind.SET;
        String name = name(word.substring(0, kind == Kind.SET ? equals : equals - 1));
        String value = word.substring(equals + 1);
        if (value.indexOf('\0') >= 0) {
            throw new Failure("the value of " + name + " cannot hold a NUL");
        }
        return new EnvironmentChange(kind, name, EnvironmentChange.isList(name) ? entries(value, home) : value);
    }

    static String name(String word) {
        if (!EnvironmentChange.isValidName(word)) {
            throw Failure.misuse(Failure.quoted(word) + " cannot name an environment variable");
        }
        return word;
    }

    /** The arguments that would make a change again. */
    static String format(EnvironmentChange change) {
        String value = Quoting.readable(change.value());
        return switch (change.kind()) {
            case SET -> change.name() + "=" + value;
            case APPEND -> change.name() + "+=" + value;
            case PREPEND -> change.name() + "-=" + value;
            case UNSET -> "-u " + change.name();
        };
    }

    private static String entries(String list, String home) {
        Set<String> entries = new LinkedHashSet<>();
        for (String entry : list.split(":", -1)) {
            entries.add(entry.equals("~") || entry.startsWith("~/") ? home + entry.substring(1) : entry);
        }
        return String.join(":", entries);
    }
}
