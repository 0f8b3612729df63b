package dev.jysh.builtins.environment;

import dev.jysh.builtins.base.Failure;
import dev.jysh.profiles.EnvironmentChange;
import dev.jysh.profiles.EnvironmentChange.Kind;
import dev.jysh.shell.syntax.Quoting;
import java.util.LinkedHashSet;
import java.util.Set;

/** A change to the environment, as {@code %env} takes it. */
final class ChangeText {
    private ChangeText() {}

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
