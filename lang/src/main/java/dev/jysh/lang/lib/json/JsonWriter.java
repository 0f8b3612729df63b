package dev.jysh.lang.lib.json;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one value as JSON. */
final class JsonWriter {
    /** With no indent, everything stands on one line. */
    record Layout(
            @Nullable String indent, String betweenItems, String afterKey, boolean asciiOnly, boolean sortsKeys) {}

    /** What to do about values that JSON lacks. The fallback is a function that replaces one, or None. */
    record Leniency(boolean skipsKeys, boolean allowsNan, Object fallback) {}

    private final Task task;
    private final Layout layout;
    private final Leniency leniency;
    private final StringBuilder out = new StringBuilder();
    private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

    JsonWriter(Task task, Layout layout, Leniency leniency) {
        this.task = task;
        this.layout = layout;
        this.leniency = leniency;
    }

    String document(Object value) {
        write(value, 0);
        return out.toString();
    }

    private void write(Object value, int depth) {
        Interruption.check();
        String text = Py.text(value);
        if (text != null) {
            quote(text);
        } else if (value == None.VALUE || Py.isNumber(value)) {
            out.append(scalar(value));
        } else if (!enclosing.add(value)) {
            throw Errors.valueError("Circular reference detected");
        } else {
            task.enter();
            try {
                compound(value, depth);
            } finally {
                task.leave();
            }
            enclosing.remove(value);
        }
    }

    private void compound(Object value, int depth) {
        if (value instanceof PyList || value instanceof PyTuple) {
            Object[] items = Py.toArray(task, value);
            out.append('[');
            for (int i = 0; i < items.length; i++) {
                out.append(i == 0 ? "" : layout.betweenItems);
                newLine(depth + 1);
                write(items[i], depth + 1);
            }
            close(']', items.length > 0, depth);
        } else if (value instanceof PyDict dict) {
            object(dict, depth);
        } else if (leniency.fallback != None.VALUE) {
            write(Py.call(task, leniency.fallback, value), depth);
        } else {
            throw Errors.typeError("Object of type " + Py.typeOf(value).shortName() + " is not JSON serializable");
        }
    }

    private void object(PyDict dict, int depth) {
        PyList keys = PyList.copyOf(dict.keys());
        if (layout.sortsKeys) {
            Py.call(task, Py.getAttribute(task, keys, "sort"));
        }
        out.append('{');
        if (keys.size() > 0) {
            newLine(depth + 1);
        }
        boolean first = true;
        for (Object key : keys.asList()) {
            String name = key == None.VALUE || Py.isNumber(key) ? scalar(key) : Py.text(key);
            if (name == null && leniency.skipsKeys) {
                continue;
            } else if (name == null) {
                throw Errors.typeError("keys must be str, int, float, bool or None, not " + Py.typeName(key));
            } else if (!first) {
                out.append(layout.betweenItems);
                newLine(depth + 1);
            }
            first = false;
            quote(name);
            out.append(layout.afterKey);
            write(None.or(dict.get(key)), depth + 1);
        }
        close('}', keys.size() > 0, depth);
    }

    private void close(char bracket, boolean hasItems, int depth) {
        if (hasItems) {
            newLine(depth);
        }
        out.append(bracket);
    }

    private void newLine(int depth) {
        if (layout.indent != null) {
            out.append('\n').append(layout.indent.repeat(depth));
        }
    }

    private String scalar(Object value) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            if (!leniency.allowsNan) {
                throw Errors.valueError("Out of range float values are not JSON compliant"
                        + (layout.indent == null ? "" : ": " + Py.repr(value)));
            }
            return number.toString();
        }
        return value == None.VALUE ? "null" : value instanceof Boolean ? value.toString() : Py.repr(value);
    }

    private void quote(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int simple = c < ' ' || c == '"' || c == '\\' ? "\"\\\b\f\n\r\t".indexOf(c) : -1;
            if (simple >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(simple));
            } else if (c < ' ' || (c > '~' && layout.asciiOnly)) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
