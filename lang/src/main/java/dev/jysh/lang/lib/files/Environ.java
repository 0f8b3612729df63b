package dev.jysh.lang.lib.files;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code os.environ}: the host's environment itself, as a dict of strings. */
final class Environ extends PyDict {
    private static final PyType TYPE = Types.DICT.subtype("os._Environ", "The environment that programs get.");

    private final Map<String, String> variables;

    Environ(Map<String, String> variables) {
        this.variables = variables;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public int size() {
        return variables.size();
    }

    @Override
    public @Nullable Object get(Object key) {
        return variables.get(text(key));
    }

    @Override
    public void put(Object key, Object value) {
        String name = text(key);
        String text = text(value);
        if ((name + text).indexOf('\0') >= 0) {
            throw Errors.valueError("embedded null byte");
        } else if (name.contains("=")) {
            throw Errors.valueError("illegal environment variable name");
        } else if (name.isEmpty()) {
            throw Errors.os(new IOException("Invalid argument"));
        }
        variables.put(name, text);
    }

    @Override
    public @Nullable Object remove(Object key) {
        return variables.remove(text(key));
    }

    @Override
    protected PyDict contents() {
        return PyDict.copyOf(variables);
    }

    @Override
    public String repr() {
        return "environ(" + contents().repr() + ")";
    }

    private static String text(Object value) {
        String text = Py.text(value);
        if (text == null) {
            throw Errors.typeError("str expected, not " + Py.typeName(value));
        }
        return text;
    }
}
