package dev.jysh.lang.value;

import dev.jysh.lang.syntax.Comparison;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What lists and tuples share. */
public abstract class PySequence extends PyObject {
    PySequence() {}

    public abstract int size();

    /** The item at an index that is within range. */
    public abstract Object get(int index);

    /** A new array of the items. */
    public abstract Object[] toArray();

    /** The items that a slice picks, in a new sequence of the same kind. */
    protected abstract PySequence slice(PySlice.Span span);

    /** "list" or "tuple". */
    abstract String kind();

    /** A copy of the items. */
    public final List<Object> asList() {
        return Arrays.asList(toArray());
    }

    /** Where an int points in a sequence, counting from the end if it is negative. */
    static int position(Object key, int size, String outOfRange) {
        if (!(Args.integer(key) instanceof Long given)) {
            throw Errors.indexError("cannot fit 'int' into an index-sized integer");
        }
        long index = given < 0 ? given + size : given;
        if (index < 0 || index >= size) {
            throw Errors.indexError(outOfRange);
        }
        return (int) index;
    }

    /** How many copies {@code sequence * times} holds. */
    static int repetitions(int size, Object times) {
        if (!Py.isInt(times)) {
            throw Errors.typeError("can't multiply sequence by non-int of type '" + Py.typeName(times) + "'");
        }
        if (!(Args.integer(times) instanceof Long count)) {
            throw Errors.overflowError("cannot fit 'int' into an index-sized integer");
        } else if (count <= 0 || size == 0) {
            return 0;
        } else if (count > Integer.MAX_VALUE / size) {
            throw Errors.of(Errors.MEMORY_ERROR);
        }
        return count.intValue();
    }

    final void requireInt(Object key) {
        if (!Py.isInt(key)) {
            throw Errors.typeError(kind() + " indices must be integers or slices, not " + Py.typeName(key));
        }
    }

    final Object[] pick(PySlice.Span span) {
        Object[] picked = new Object[span.count()];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = get(span.at(i));
        }
        return picked;
    }

    final Object[] joinedWith(PySequence other) {
        Object[] joined = Arrays.copyOf(toArray(), size() + other.size());
        System.arraycopy(other.toArray(), 0, joined, size(), other.size());
        return joined;
    }

    final Object[] repeated(Object times) {
        int size = size();
        Object[] all = new Object[repetitions(size, times) * size];
        System.arraycopy(toArray(), 0, all, 0, Math.min(size, all.length));
        for (long done = size; done < all.length; done *= 2) {
            System.arraycopy(all, 0, all, (int) done, (int) Math.min(done, all.length - done));
        }
        return all;
    }

    /** The first index from {@code from} up to {@code to} that holds an equal item; -1 if none does. */
    public final int indexOf(Object item, long from, long to) {
        for (long i = from; i < to && i < size(); i++) {
            if (Py.sameOrEqual(get((int) i), item)) {
                return (int) i;
            }
        }
        return -1;
    }

    private boolean isSameKind(@Nullable Object other) {
        return other instanceof PySequence && (other instanceof PyTuple) == (this instanceof PyTuple);
    }

    private int firstDifference(PySequence other) {
        int index = 0;
        while (index < size() && index < other.size() && Py.sameOrEqual(get(index), other.get(index))) {
            index++;
        }
        return index;
    }

    @Override
    public final long length() {
        return size();
    }

    @Override
    public Object getItem(Task task, Object key) {
        if (key instanceof Long index && index >= 0 && index < size()) {
            return get(index.intValue());
        } else if (key instanceof PySlice slice) {
            return slice(slice.within(size()));
        }
        requireInt(key);
        return get(position(
                key, size(), this instanceof PyTuple ? "tuple index out of range" : "list index out of range"));
    }

    @Override
    public final boolean contains(Task task, Object item) {
        return indexOf(item, 0, Long.MAX_VALUE) >= 0;
    }

    @Override
    public final PyIterator iterator(Task task) {
        return new PyIterator(this instanceof PyTuple ? "tuple_iterator" : "list_iterator") {
            private int index;

            @Override
            public @Nullable Object next(Task consumer) {
                if (index < size()) {
                    return get(index++);
                }
                index = Integer.MAX_VALUE;
                return null;
            }
        };
    }

    @Override
    public final PyIterator reversed(Task task) {
        return new PyIterator(this instanceof PyTuple ? "reversed" : "list_reverseiterator") {
            private int remaining = size();

            @Override
            public @Nullable Object next(Task consumer) {
                if (remaining > 0 && remaining <= size()) {
                    return get(--remaining);
                }
                remaining = 0;
                return null;
            }
        };
    }

    @Override
    public final @Nullable Boolean compare(Comparison operator, Object other) {
        if (!(other instanceof PySequence sequence) || !isSameKind(other)) {
            return null;
        }
        int index = firstDifference(sequence);
        return index < size() && index < sequence.size()
                ? Py.compare(operator, get(index), sequence.get(index))
                : operator.holds(size() - sequence.size());
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        int size = size();
        return other instanceof PySequence sequence
                && isSameKind(other)
                && size == sequence.size()
                && firstDifference(sequence) >= size;
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(hash());
    }

    @Override
    public String repr() {
        return Nesting.repr(this);
    }
}
