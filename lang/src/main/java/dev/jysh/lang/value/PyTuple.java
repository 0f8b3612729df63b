package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A tuple. A subclass can add named fields. */
public class PyTuple extends PySequence {
    public static final PyTuple EMPTY = new PyTuple();

    private static final long PRIME_1 = 0x9E3779B185EBCA87L;
    private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
    private static final long PRIME_5 = 0x27D4EB2F165667C5L;

    private final Object[] items;

    protected PyTuple(Object... items) {
        this.items = items;
    }

    /** A tuple that keeps the array, which must not change afterwards. */
    public static PyTuple of(Object... items) {
        return items.length == 0 ? EMPTY : new PyTuple(items);
    }

    public static PyTuple copyOf(Collection<?> items) {
        return of(items.toArray());
    }

    @Override
    public PyType type() {
        return Types.TUPLE;
    }

    @Override
    public final int size() {
        return items.length;
    }

    @Override
    public final Object get(int index) {
        return items[index];
    }

    @Override
    public final Object[] toArray() {
        return Arrays.copyOf(items, items.length, Object[].class);
    }

    @Override
    protected final PyTuple slice(PySlice.Span span) {
        return span.step() == 1 && span.count() == size() && type() == Types.TUPLE ? this : of(pick(span));
    }

    @Override
    final String kind() {
        return "tuple";
    }

    @Override
    public final @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        if (operator == BinaryOperator.ADD && !reflected && other instanceof PyTuple tuple) {
            return of(joinedWith(tuple));
        }
        if (operator != BinaryOperator.MULTIPLY || !Py.isInt(other)) {
            return null;
        }
        return other.equals(1L) && type() == Types.TUPLE ? this : of(repeated(other));
    }

    /** CPython's variant of xxHash, on which the order of a set of tuples depends. */
    @Override
    public final long hash() {
        long hash = PRIME_5;
        for (Object item : items) {
            hash = Long.rotateLeft(hash + Py.hash(item) * PRIME_2, 31) * PRIME_1;
        }
        hash += items.length ^ PRIME_5 ^ 3527539L;
        return hash == -1 ? 1546275796 : hash;
    }
}
