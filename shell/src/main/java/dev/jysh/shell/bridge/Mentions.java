package dev.jysh.shell.bridge;

import dev.jysh.shell.syntax.Names;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** The names that stand in a piece of sh, found without parsing it, so a string or a comment counts too. */
public final class Mentions {
    private final Set<String> names = new HashSet<>();
    private final Set<String> withoutDollar = new HashSet<>();

    public Mentions(String text) {
        int at = 0;
        while (at < text.length()) {
            int end = Names.end(text, at);
            if (end > at) {
                String name = text.substring(at, end);
                names.add(name);
                boolean read = text.startsWith("$", at - 1) || text.startsWith("${", at - 2);
                boolean option = text.startsWith("-", at - 1) || text.startsWith(".", at - 1);
                if (!read && !option) {
                    withoutDollar.add(name);
                }
            }
            at = Math.max(end, at + 1);
        }
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /** Whether the text may assign the variable, as {@code name=}, {@code for name} and {@code read name} do. */
    public boolean mayAssign(String name) {
        return withoutDollar.contains(name);
    }

    public boolean hasAny(Set<String> others) {
        return !Collections.disjoint(others, names);
    }
}
