package dev.jysh.rehash;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One shell's aliases. Safe to use from several threads. */
public final class AliasTable {
    private final Map<String, Alias> aliases = new ConcurrentHashMap<>();

    public @Nullable Alias get(String name) {
        return aliases.get(name);
    }

    public void define(Alias alias) {
        aliases.put(alias.name(), alias);
    }

    /** Returns whether there was such an alias. */
    public boolean remove(String name) {
        return aliases.remove(name) != null;
    }

    public void clear() {
        aliases.clear();
    }

    /** The names, sorted. */
    public List<String> names() {
        return List.copyOf(new TreeSet<>(aliases.keySet()));
    }

    /** The aliases, sorted by name. */
    public List<Alias> all() {
        return List.copyOf(new TreeMap<>(aliases).values());
    }

    /** A table for a subshell, whose changes stay its own. */
    public AliasTable copy() {
        AliasTable copy = new AliasTable();
        copy.aliases.putAll(aliases);
        return copy;
    }
}
