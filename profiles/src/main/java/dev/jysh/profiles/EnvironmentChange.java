package dev.jysh.profiles;

import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One change to one environment variable.
 *
 * <p>A name that ends in {@code PATH} holds a list. Adding to it adds entries: colons are supplied, and no entry
 * doubles. Prepending an entry that is there moves it to the front; appending one leaves it where it is.
 */
public record EnvironmentChange(Kind kind, String name, String value) {
    /** What is done with the value. */
    public enum Kind {
        SET,
        UNSET,
        PREPEND,
        APPEND
    }

    /** Refuses, with {@link IllegalArgumentException}, what no environment can hold. */
    public EnvironmentChange {
        if (!isValidName(name)) {
            throw new IllegalArgumentException("'" + Printable.escape(name) + "' is not a valid name");
        }
        if (value.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("the value of " + name + " cannot hold a NUL");
        }
    }

    public static boolean isValidName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c >= 0x80 || !(c == '_' || Character.isLetter(c) || (i > 0 && Character.isDigit(c)))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    public static boolean isList(String name) {
        return name.endsWith("PATH");
    }

    /** The variable's value after this change; null stands for unset. */
    public @Nullable String applyTo(@Nullable String old) {
        if (kind == Kind.SET || kind == Kind.UNSET) {
            return kind == Kind.SET ? value : null;
        }
        String base = old == null ? "" : old;
        if (!isList(name)) {
            return kind == Kind.APPEND ? base + value : value + base;
        }
        List<String> list = new ArrayList<>(base.isEmpty() ? List.of() : Arrays.asList(base.split(":", -1)));
        List<String> added = entries();
        if (kind == Kind.PREPEND) {
            list.removeAll(added);
            list.addAll(0, added);
        } else {
            added.removeAll(list);
            list.addAll(added);
        }
        return String.join(":", list);
    }

    /** Like {@link #applyTo}, but adds no text that the value starts or ends with already. */
    public @Nullable String applyOnce(@Nullable String old) {
        boolean done = old != null
                && !isList(name)
                && ((kind == Kind.APPEND && old.endsWith(value)) || (kind == Kind.PREPEND && old.startsWith(value)));
        return done ? old : applyTo(old);
    }

    /** The entries that this adds to a list. An empty one would mean the working directory, so it is never added. */
    List<String> entries() {
        Set<String> entries = new LinkedHashSet<>(Arrays.asList(value.split(":", -1)));
        entries.remove("");
        return new ArrayList<>(entries);
    }
}
