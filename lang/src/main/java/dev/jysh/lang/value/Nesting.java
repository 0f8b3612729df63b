package dev.jysh.lang.value;

import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A container as its {@code repr} shows it: brackets around items. For a dict the items are keys and values in turn. */
public record Nesting(String open, List<Object> items, boolean paired, String close) {
    private static final int DEEPEST = 1000;

    /** The parts of a list, tuple, dict or set; null for anything else, a subtype included. */
    public static @Nullable Nesting of(Object value) {
        PyType type = Py.typeOf(value);
        boolean core = type == Types.LIST || type == Types.TUPLE || type == Types.DICT || value instanceof PySet;
        return core ? parts((PyObject) value) : null;
    }

    private static Nesting parts(PyObject value) {
        if (value instanceof PyList list) {
            return new Nesting("[", list.asList(), false, "]");
        } else if (value instanceof PyTuple tuple) {
            return new Nesting("(", tuple.asList(), false, tuple.size() == 1 ? ",)" : ")");
        } else if (value instanceof PySet set) {
            if (set.size() == 0) {
                return new Nesting(set.type().name() + "(", List.of(), false, ")");
            }
            return new Nesting(set.isFrozen() ? "frozenset({" : "{", set.asList(), false, set.isFrozen() ? "})" : "}");
        }
        PyDict dict = ((PyDict) value).contents();
        List<Object> items = new ArrayList<>(2 * dict.size());
        for (int entry = 0; entry < dict.entryLimit(); entry++) {
            Object key = dict.keyAt(entry);
            if (key != null) {
                items.add(key);
                items.add(dict.valueAt(entry));
            }
        }
        return new Nesting("{", items, true, "}");
    }

    static String repr(PyObject container) {
        StringBuilder out = new StringBuilder();
        parts(container).write(container, out, new ArrayList<>());
        return out.toString();
    }

    /** What stands for a container inside itself. */
    public String recursion() {
        return open + "..." + close.replace(",", "");
    }

    /** Whether a container is one of those that it stands inside. */
    public static boolean isAmong(Object container, List<Object> enclosing) {
        for (Object outer : enclosing) {
            if (outer == container) {
                return true;
            }
        }
        if (enclosing.size() >= DEEPEST) {
            throw Errors.of(
                    Errors.RECURSION_ERROR, "maximum recursion depth exceeded while getting the repr of an object");
        }
        return false;
    }

    private void write(Object container, StringBuilder out, List<Object> enclosing) {
        if (isAmong(container, enclosing)) {
            out.append(recursion());
            return;
        }
        enclosing.add(container);
        out.append(open);
        for (int i = 0; i < items.size(); i++) {
            Interruption.check();
            out.append(i == 0 ? "" : paired && i % 2 == 1 ? ": " : ", ");
            Nesting inner = of(items.get(i));
            if (inner == null) {
                out.append(Py.repr(items.get(i)));
            } else {
                inner.write(items.get(i), out, enclosing);
            }
        }
        out.append(close);
        enclosing.remove(enclosing.size() - 1);
    }
}
