package dev.jysh.shell.state;

import dev.jysh.jobs.EnvironmentBlock;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The exported variables. As a map it is safe to use from several threads, and keeps the order of definition. */
public final class Environment extends AbstractMap<String, String> {
    private final Map<String, String> values;

    /** Names that were exported before they had a value. */
    private final Set<String> promised = new HashSet<>();

    private @Nullable EnvironmentBlock block;

    public Environment(Map<String, String> initial) {
        values = new LinkedHashMap<>(initial);
    }

    @Override
    public synchronized @Nullable String get(Object name) {
        return values.get(name);
    }

    @Override
    public synchronized boolean containsKey(Object name) {
        return values.containsKey(name);
    }

    /** Like any text that reaches a program, the value ends at a NUL. */
    @Override
    public synchronized @Nullable String put(String name, String value) {
        int nul = value.indexOf('\0');
        block = null;
        promised.remove(name);
        return values.put(name, nul < 0 ? value : value.substring(0, nul));
    }

    @Override
    public synchronized @Nullable String remove(Object name) {
        block = null;
        promised.remove(name);
        return values.remove(name);
    }

    @Override
    public synchronized void clear() {
        block = null;
        values.clear();
    }

    /** A copy of the entries; change the environment through {@link #put} and {@link #remove}. */
    @Override
    public synchronized Set<Entry<String, String>> entrySet() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(values)).entrySet();
    }

    /** Exports a name that has no value yet, so that sh's next assignment to it sets the environment. */
    public synchronized void promise(String name) {
        if (!values.containsKey(name)) {
            promised.add(name);
        }
    }

    public synchronized Set<String> promised() {
        return Set.copyOf(promised);
    }

    public synchronized boolean isExported(String name) {
        return values.containsKey(name) || promised.contains(name);
    }

    /** Where programs are looked for: {@code PATH}, or the system's usual places without it. */
    public String searchPath() {
        return getOrDefault("PATH", "/usr/local/bin:/usr/bin:/bin");
    }

    /** {@code HOME}, or the password file's entry without it. */
    public String home() {
        String home = get("HOME");
        return home != null ? home : System.getProperty("user.home", "/");
    }

    /** The entries in the form that a program gets them, encoded once for each change. */
    public synchronized EnvironmentBlock block() {
        if (block == null) {
            block = EnvironmentBlock.of(values);
        }
        return block;
    }

    public synchronized Environment copy() {
        Environment copy = new Environment(values);
        copy.promised.addAll(promised);
        copy.block = block;
        return copy;
    }
}
