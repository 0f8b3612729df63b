package dev.jysh.builtins.config;

import dev.jysh.lang.value.PyList;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.Settings;

/** An option's list, each change to which is checked and set. */
final class LiveList extends PyList {
    private final Settings settings;
    private final Option<?> option;

    LiveList(Settings settings, Option<?> option) {
        this.settings = settings;
        this.option = option;
    }

    @Override
    public int size() {
        return contents().size();
    }

    @Override
    public Object get(int index) {
        return contents().get(index);
    }

    @Override
    public Object[] toArray() {
        return contents().toArray();
    }

    @Override
    public void set(int index, Object item) {
        replace(index, index + 1, item);
    }

    @Override
    public void add(Object item) {
        replace(size(), size(), item);
    }

    @Override
    public void replace(int from, int to, Object... replacement) {
        PyList changed = contents();
        changed.replace(from, to, replacement);
        OptionValues.assign(settings, option, changed);
    }

    private PyList contents() {
        return (PyList) OptionValues.toLanguage(settings.get(option));
    }
}
