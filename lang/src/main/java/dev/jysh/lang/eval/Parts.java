package dev.jysh.lang.eval;

import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.util.Arrays;

/** The nodes for parts of values: attributes, items, and the items that an assignment unpacks. */
final class Parts {
    private Parts() {}

    /** A part that is found from an owner and a key, each of which {@code +=} evaluates only once. */
    abstract static class Keyed extends Target {
        final Place place;
        final Node owner;
        final Node key;

        Keyed(Place place, Node owner, Node key) {
            this.place = place;
            this.owner = owner;
            this.key = key;
        }

        abstract Object read(Frame frame, Object holder, Object name);

        abstract void write(Frame frame, Object holder, Object name, Object value);
    }

    /** {@code owner.name}. */
    static final class Attribute extends Keyed {
        final String name;

        Attribute(Place place, Node owner, String name) {
            super(place, owner, new Constant(name));
            this.name = name;
        }

        @Override
        Object compute(Frame frame) {
            return read(frame, owner.value(frame), name);
        }

        @Override
        Object read(Frame frame, Object holder, Object attribute) {
            try {
                return Attributes.get(frame.task, holder, name);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }

        @Override
        void store(Frame frame, Object value) {
            write(frame, owner.value(frame), name, value);
        }

        @Override
        void write(Frame frame, Object holder, Object attribute, Object value) {
            try {
                Attributes.set(frame.task, holder, name, value);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }

        @Override
        void delete(Frame frame) {
            Attributes.delete(frame.task, owner.value(frame), name);
        }
    }

    /** {@code owner[key]}. */
    static final class Item extends Keyed {
        Item(Place place, Node owner, Node key) {
            super(place, owner, key);
        }

        @Override
        Object compute(Frame frame) {
            return read(frame, owner.value(frame), key.value(frame));
        }

        @Override
        Object read(Frame frame, Object holder, Object index) {
            try {
                return holder instanceof PyObject object
                        ? object.getItem(frame.task, index)
                        : Py.getItem(frame.task, holder, index);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }

        @Override
        void store(Frame frame, Object value) {
            write(frame, owner.value(frame), key.value(frame), value);
        }

        @Override
        void write(Frame frame, Object holder, Object index, Object value) {
            try {
                Py.setItem(frame.task, holder, index, value);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }

        @Override
        void delete(Frame frame) {
            Py.deleteItem(frame.task, owner.value(frame), key.value(frame));
        }
    }

    /** {@code a, *b, c} on the left of an assignment. */
    static final class Unpacking extends Target {
        private final Place place;
        private final Target[] targets;

        /** The target that takes the rest; negative if none does. */
        private final int star;

        Unpacking(Place place, Target[] targets, int star) {
            this.place = place;
            this.targets = targets;
            this.star = star;
        }

        @Override
        Object compute(Frame frame) {
            return PyTuple.of(values(targets, frame));
        }

        @Override
        void store(Frame frame, Object value) {
            PySequence items;
            try {
                items = star < 0 && value instanceof PyTuple tuple && tuple.size() == targets.length
                        ? tuple
                        : unpack(frame.task, value);
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
            for (int i = 0; i < targets.length; i++) {
                targets[i].store(frame, items.get(i));
            }
        }

        private PyList unpack(Task task, Object value) {
            PyIterator source = Py.tryIterate(task, value);
            if (source == null) {
                throw Errors.typeError("cannot unpack non-iterable " + Py.typeName(value) + " object");
            }
            PyList items = new PyList();
            for (Object item = source.next(task); item != null; item = source.next(task)) {
                Interruption.check();
                if (star < 0 && items.size() == targets.length) {
                    throw Errors.valueError("too many values to unpack (expected " + targets.length + ")");
                }
                items.add(item);
            }
            int needed = star < 0 ? targets.length : targets.length - 1;
            if (items.size() < needed) {
                throw Errors.valueError("not enough values to unpack (expected " + (star < 0 ? "" : "at least ")
                        + needed + ", got " + items.size() + ")");
            } else if (star >= 0) {
                int end = star + items.size() - needed;
                items.replace(star, end, PyList.of(Arrays.copyOfRange(items.toArray(), star, end)));
            }
            return items;
        }

        @Override
        void delete(Frame frame) {
            for (Target target : targets) {
                target.delete(frame);
            }
        }
    }
}
