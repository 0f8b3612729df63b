package dev.jysh.lang.eval;

import dev.jysh.lang.lib.strings.Formats;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PySlice;
import dev.jysh.lang.value.PyTuple;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes that build a value from parts: tuples, lists, sets, dicts, slices and f-strings. */
final class Displays {
    private Displays() {}

    /** Expressions with commas between them, of which some may be {@code *iterable}. */
    static final class Items {
        private final Node[] nodes;
        private final boolean[] starred;
        private final boolean plain;

        Items(Node[] nodes, boolean[] starred) {
            this.nodes = nodes;
            this.starred = starred;
            plain = Arrays.equals(starred, new boolean[nodes.length]);
        }

        /** The nodes, if none is starred. */
        Node @Nullable [] plain() {
            return plain ? nodes : null;
        }

        /** The values, if all are known before the code runs. */
        Object @Nullable [] constants() {
            Object[] values = new Object[nodes.length];
            for (int i = 0; i < values.length; i++) {
                if (starred[i] || !(nodes[i] instanceof Constant constant)) {
                    return null;
                }
                values[i] = constant.value;
            }
            return values;
        }

        /** The function, if these are its arguments, is named in an error. */
        Object[] values(Frame frame, @Nullable Object function) {
            if (plain) {
                return Node.values(nodes, frame);
            }
            PyList values = new PyList();
            for (int i = 0; i < nodes.length; i++) {
                Object value = nodes[i].value(frame);
                if (!starred[i]) {
                    values.add(value);
                } else if (Py.tryIterate(frame.task, value) != null) {
                    values.extend(frame.task, value);
                } else {
                    String subject = function == null || nodes.length > 1
                            ? "Value"
                            : Calls.title(frame.task, function) + " argument";
                    throw Errors.typeError(subject + " after * must be an iterable, not " + Py.typeName(value));
                }
            }
            return values.toArray();
        }
    }

    /** A tuple or a list. */
    static final class Sequence extends Node {
        private final Items items;
        private final boolean list;

        Sequence(Items items, boolean list) {
            this.items = items;
            this.list = list;
        }

        @Override
        Object compute(Frame frame) {
            Object[] values = items.values(frame, null);
            return list ? PyList.of(values) : PyTuple.of(values);
        }
    }

    /** {@code {a, b}}. */
    static final class SetOf extends Node {
        private final Items items;

        SetOf(Items items) {
            this.items = items;
        }

        /** CPython takes constants through two frozensets, which decides the order in which they are shown. */
        private static PySet folded(Object[] constants) {
            return frozen(frozen(Arrays.asList(constants)).asList());
        }

        private static PySet frozen(List<Object> items) {
            PySet set = new PySet(true);
            for (Object item : items) {
                set.add(item);
            }
            return set;
        }

        /** The node for a loop to walk, or for {@code in} to search, where nothing can change the set. */
        Node forReading() {
            Object[] constants = items.constants();
            return constants == null ? this : new Constant(folded(constants));
        }

        @Override
        Object compute(Frame frame) {
            PySet set = new PySet(false);
            Object[] constants = items.constants();
            if (constants != null && constants.length > 2) {
                set.update(frame.task, folded(constants));
                return set;
            }
            for (int i = 0; i < items.nodes.length; i++) {
                if (items.starred[i]) {
                    set.update(frame.task, items.nodes[i].value(frame));
                } else {
                    set.add(items.nodes[i].value(frame));
                }
            }
            return set;
        }
    }

    /** {@code {key: value, **more}}; the second kind of entry has no key. */
    static final class DictOf extends Node {
        private final @Nullable Node[] keys;
        private final Node[] values;

        DictOf(@Nullable Node[] keys, Node[] values) {
            this.keys = keys;
            this.values = values;
        }

        @Override
        Object compute(Frame frame) {
            PyDict dict = new PyDict();
            for (int i = 0; i < keys.length; i++) {
                Node key = keys[i];
                if (key != null) {
                    dict.put(key.value(frame), values[i].value(frame));
                    continue;
                }
                Object more = values[i].value(frame);
                if (!(more instanceof PyDict)) {
                    throw Errors.typeError("'" + Py.typeName(more) + "' object is not a mapping");
                }
                dict.update(frame.task, more);
            }
            return dict;
        }
    }

    /** {@code from:to:step}. */
    static final class Slice extends Node {
        private final Node from;
        private final Node to;
        private final Node step;

        Slice(Node from, Node to, Node step) {
            this.from = from;
            this.to = to;
            this.step = step;
        }

        @Override
        Object compute(Frame frame) {
            return new PySlice(from.value(frame), to.value(frame), step.value(frame));
        }
    }

    /** An f-string. Each part gives a String. */
    static final class Text extends Node {
        private final Node[] parts;

        Text(Node[] parts) {
            this.parts = parts;
        }

        @Override
        Object compute(Frame frame) {
            StringBuilder text = new StringBuilder();
            for (Node part : parts) {
                text.append((String) part.value(frame));
            }
            return text.toString();
        }
    }

    /** {@code {value!conversion:spec}} in an f-string. */
    static final class Field extends Node {
        private final Place place;
        private final Node source;
        private final char conversion;
        private final Node spec;

        Field(Place place, Node source, char conversion, Node spec) {
            this.place = place;
            this.source = source;
            this.conversion = conversion;
            this.spec = spec;
        }

        @Override
        Object compute(Frame frame) {
            Object value = source.value(frame);
            String layout = (String) spec.value(frame);
            try {
                return Formats.format(conversion == 0 ? value : Formats.convert(value, conversion), layout);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }
    }
}
