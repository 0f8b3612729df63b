package dev.jysh.builtins.config;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PySequence;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.profiles.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries options' values between the language and the plain Java of {@link Settings}. */
final class OptionValues {
    private static final int MOST_NESTING = 2;

    private OptionValues() {}

    /** Sets an option from a value of the language; a wrong one is a TypeError that says what is allowed. */
    static void assign(Settings settings, Option<?> option, Object value) {
        try {
            settings.assign(option, toPlain(value));
        } catch (OptionException e) {
            throw Errors.typeError(String.valueOf(e.getMessage()));
        }
    }

    static Object toLanguage(Object plain) {
        if (plain instanceof OptionFunction function) {
            return function.target();
        } else if (plain instanceof List<?> list) {
            return PyList.copyOf(list);
        } else if (plain instanceof Map<?, ?> map) {
            PyDict dict = new PyDict();
            map.forEach((key, value) -> dict.put(key, toLanguage(value)));
            return dict;
        }
        return plain;
    }

    /** What no option takes stays as it is, to be named in the refusal. */
    static Object toPlain(Object value) {
        return toPlain(value, MOST_NESTING);
    }

    private static Object toPlain(Object value, int depth) {
        String text = Py.text(value);
        if (text != null) {
            return text;
        } else if (value instanceof PySequence sequence && depth > 0) {
            List<Object> items = new ArrayList<>();
            for (Object item : sequence.asList()) {
                items.add(toPlain(item, depth - 1));
            }
            return items;
        } else if (value instanceof PyDict dict && depth > 0) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            for (Object key : dict.keys()) {
                entries.put(toPlain(key, 0), toPlain(Objects.requireNonNull(dict.get(key)), depth - 1));
            }
            return entries;
        }
        return Py.isCallable(value) ? new OptionFunction(value) : value;
    }
}
