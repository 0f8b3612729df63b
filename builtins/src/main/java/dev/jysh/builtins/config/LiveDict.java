package dev.jysh.builtins.config;

import dev.jysh.lang.value.PyDict;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.Settings;
import org.jspecify.annotations.Nullable;

/** An option's dict, each change to which is checked and set. */
final class LiveDict extends PyDict {
    private final Settings settings;
    private final Option<?> option;

    LiveDict(Settings settings, Option<?> option) {
        this.settings = settings;
        this.option = option;
    }

    @Override
    public int size() {
        return contents().size();
    }

    @Override
    public @Nullable Object get(Object key) {
        return contents().get(key);
    }

    @Override
    public void put(Object key, Object value) {
        PyDict changed = contents();
        changed.put(key, value);
        OptionValues.assign(settings, option, changed);
    }

    @Override
    public @Nullable Object remove(Object key) {
        PyDict changed = contents();
        Object old = changed.remove(key);
        OptionValues.assign(settings, option, changed);
        return old;
    }

    @Override
    protected PyDict contents() {
        return (PyDict) OptionValues.toLanguage(settings.get(option));
    }
}
