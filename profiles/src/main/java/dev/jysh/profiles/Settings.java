package dev.jysh.profiles;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The options' values in one shell. Safe to use from several threads. */
public final class Settings {
    private final Map<Option<?>, Object> values = new ConcurrentHashMap<>();

    @SuppressWarnings("unchecked") // Only set() fills the map.
    public <T> T get(Option<T> option) {
        Object value = values.get(option);
        return value == null ? option.defaultValue() : (T) value;
    }

    public <T> void set(Option<T> option, T value) {
        values.put(option, value);
    }

    /** Sets an option to a value of unknown type, as {@link Option#accept} takes it. */
    public <T> void assign(Option<T> option, Object value) throws OptionException {
        set(option, option.accept(value));
    }

    /** Sets an option from a word on a command line. */
    public <T> void parse(Option<T> option, String word) throws OptionException {
        set(option, option.parse(word));
    }

    /** Takes over every value that was set in another. */
    public void setAll(Settings other) {
        values.putAll(other.values);
    }

    /** Settings for a subshell, whose changes stay its own. */
    public Settings copy() {
        Settings copy = new Settings();
        copy.setAll(this);
        return copy;
    }
}
