package dev.jysh.shell.magic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One session's magics and builtins: those of its catalogs, and those added since. Safe across threads. */
public final class Magics {
    private final List<Catalog> catalogs;
    private final Map<String, Magic> made = new ConcurrentHashMap<>();

    public Magics(List<Catalog> catalogs) {
        this.catalogs = List.copyOf(catalogs);
    }

    /** The builtin of sh with this name; null if there is none. */
    public @Nullable Magic builtin(String name) {
        return name.startsWith("%") ? null : find(name);
    }

    /** What {@code %name} runs: the magic, or else the builtin, of a name given without the percent sign. */
    public @Nullable Magic magic(String name) {
        Magic magic = find("%" + name);
        return magic != null ? magic : builtin(name);
    }

    /** Adds a magic, in place of any of the same name. */
    public void add(Magic magic) {
        made.put("%" + magic.name(), magic);
    }

    /** Every name, sorted; those of magics have their percent sign. */
    public SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(made.keySet());
        for (Catalog catalog : catalogs) {
            names.addAll(catalog.names());
        }
        return names;
    }

    /** The names of the catalogs' variables. */
    public List<String> valueNames() {
        List<String> names = new ArrayList<>();
        for (Catalog catalog : catalogs) {
            names.addAll(catalog.valueNames());
        }
        return names;
    }

    /** The value of a catalog's variable; null if none has it. */
    public @Nullable Object value(String name, Runner runner) {
        for (Catalog catalog : catalogs) {
            if (catalog.valueNames().contains(name)) {
                return catalog.value(name, runner);
            }
        }
        return null;
    }

    private @Nullable Magic find(String name) {
        Magic magic = made.get(name);
        for (int i = 0; magic == null && i < catalogs.size(); i++) {
            magic = catalogs.get(i).create(name);
            if (magic != null) {
                made.putIfAbsent(name, magic);
            }
        }
        return magic;
    }
}
