package dev.jysh.lang.eval;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import org.jspecify.annotations.Nullable;

/** The dict that {@code globals()} gives: reading and changing it reads and changes the variables. */
final class GlobalsDict extends PyDict {
    private final Globals globals;

    GlobalsDict(Globals globals) {
        this.globals = globals;
    }

    Globals globals() {
        return globals;
    }

    @Override
    public int size() {
        return contents().size();
    }

    @Override
    public @Nullable Object get(Object key) {
        String name = Py.text(key);
        Object value = name == null ? null : globals.find(name);
        return value == null && "__name__".equals(name) ? Surroundings.MODULE_NAME : value;
    }

    @Override
    public void put(Object key, Object value) {
        globals.set(Args.str(key, "a variable's name"), value);
    }

    @Override
    public @Nullable Object remove(Object key) {
        Object value = get(key);
        if (value != null) {
            globals.delete(Py.str(key));
        }
        return value;
    }

    @Override
    protected PyDict contents() {
        PyDict contents = new PyDict();
        contents.put("__name__", Surroundings.MODULE_NAME);
        for (String name : globals.names()) {
            contents.put(name, None.or(globals.find(name)));
        }
        return contents;
    }
}
