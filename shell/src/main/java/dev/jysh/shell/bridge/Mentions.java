package dev.jysh.shell.bridge;

import dev.jysh.shell.syntax.Names;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** The names that stand in a piece of sh, found without parsing it, so a string or a comment counts too. */
public final class Mentions {
    private final Set<String> names = new HashSet<>();
    private final Set<String> assigned;

    public Mentions(String text) {
        assigned = AssignedNames.in(text);
        int at = 0;
        while (at < text.length()) {
            int end = Names.end(text, at);
            if (end > at) {
                names.add(text.substring(at, end));
            }
            at = Math.max(end, at + 1);
        }
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /**
     * Whether the text may assign the variable, as {@code name=}, {@code for name} and {@code read name} do. A word that
     * only spells its name, as in {@code cp $files files/}, does not.
     */
    public boolean mayAssign(String name) {
        return assigned.contains(name);
    }

    public boolean hasAny(Set<String> others) {
        return !Collections.disjoint(others, names);
    }
}
