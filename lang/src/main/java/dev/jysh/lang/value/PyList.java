package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list. Every method and operator goes through the few here that {@link PyStringList} overrides. */
public class PyList extends PySequence {
    private static final Object[] NO_ITEMS = {};

    private Object[] items;
    private int size;

    public PyList() {
        items = NO_ITEMS;
    }

    /** A list that takes over the array. */
    public static PyList of(Object... items) {
        PyList list = new PyList();
        list.items = items.getClass() == Object[].class ? items : Arrays.copyOf(items, items.length, Object[].class);
        list.size = items.length;
        return list;
    }

    public static PyList copyOf(Collection<?> items) {
        return of(items.toArray());
    }

    @Override
    public PyType type() {
        return Types.LIST;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Object get(int index) {
        return items[index];
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(items, size);
    }

    public void set(int index, Object item) {
        items[index] = item;
    }

    public void add(Object item) {
        if (size == items.length) {
            reserve(size + 1);
        }
        items[size++] = item;
    }

    /** Puts items in the place of those from {@code from} up to {@code to}. */
    public void replace(int from, int to, Object... replacement) {
        int grown = size + replacement.length - (to - from);
        reserve(grown);
        System.arraycopy(items, to, items, from + replacement.length, size - to);
        System.arraycopy(replacement, 0, items, from, replacement.length);
        if (grown < size) {
            Arrays.fill(items, grown, size, null);
        }
        size = grown;
    }

    private void reserve(int capacity) {
        if (capacity > items.length) {
            items = Arrays.copyOf(items, Math.max(capacity, items.length + (items.length >> 1) + 4));
        }
    }

    @Override
    protected PyList slice(PySlice.Span span) {
        return of(span.step() == 1 ? Arrays.copyOfRange(items, span.start(), span.start() + span.count()) : pick(span));
    }

    /** The list that {@code +} or {@code *} on this one gives for these items. */
    PyList derive(Object[] result) {
        return of(result);
    }

    @Override
    final String kind() {
        return "list";
    }

    @Override
    public final void setItem(Task task, Object key, Object value) {
        if (key instanceof Long index && index >= 0 && index < size()) {
            set(index.intValue(), value);
        } else if (key instanceof PySlice slice) {
            assignSlice(task, slice, value);
        } else {
            set(assignable(key), value);
        }
    }

    private int assignable(Object key) {
        requireInt(key);
        return position(key, size(), "list assignment index out of range");
    }

    private void assignSlice(Task task, PySlice slice, Object value) {
        boolean extended = slice.within(size()).step() != 1;
        if (Py.tryIterate(task, value) == null) {
            throw Errors.typeError(extended ? "must assign iterable to extended slice" : "can only assign an iterable");
        }
        Object[] values = Py.toArray(task, value);
        PySlice.Span span = slice.within(size());
        if (!extended) {
            replace(span.start(), span.start() + span.count(), values);
            return;
        } else if (values.length != span.count()) {
            throw Errors.valueError("attempt to assign sequence of size " + values.length
                    + " to extended slice of size " + span.count());
        }
        for (int i = 0; i < values.length; i++) {
            set(span.at(i), values[i]);
        }
    }

    @Override
    public final void deleteItem(Task task, Object key) {
        if (!(key instanceof PySlice slice)) {
            int index = assignable(key);
            replace(index, index + 1);
            return;
        }
        PySlice.Span span = slice.within(size());
        if (span.count() > 0) {
            int first = Math.min(span.start(), span.at(span.count() - 1));
            int last = Math.max(span.start(), span.at(span.count() - 1));
            List<Object> kept = new ArrayList<>();
            for (int i = first; i < last; i++) {
                if ((i - first) % span.step() != 0) {
                    kept.add(get(i));
                }
            }
            replace(first, last + 1, kept.toArray());
        }
    }

    /** Adds every item of an iterable. */
    public final void extend(Task task, Object iterable) {
        if (iterable instanceof PySequence sequence) {
            replace(size(), size(), sequence.toArray());
            return;
        }
        PyIterator more = Py.iterate(task, iterable);
        for (Object item = more.next(task); item != null; item = more.next(task)) {
            Interruption.check();
            add(item);
        }
    }

    @Override
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        if (operator == BinaryOperator.ADD && other instanceof PyList list) {
            PyList model = list instanceof PyStringList && !(this instanceof PyStringList) ? list : this;
            return model.derive(reflected ? list.joinedWith(this) : joinedWith(list));
        }
        return operator == BinaryOperator.MULTIPLY && Py.isInt(other) ? derive(repeated(other)) : null;
    }

    @Override
    public final @Nullable Object inPlace(Task task, BinaryOperator operator, Object other) {
        if (operator == BinaryOperator.ADD) {
            extend(task, other);
        } else if (operator == BinaryOperator.MULTIPLY) {
            replace(0, size(), repeated(other));
        } else {
            return null;
        }
        return this;
    }

    @Override
    public final long hash() {
        throw Errors.unhashable(this);
    }
}
