package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/**
 * An int or a float that remembers how it was written, as a table's {@code 007} or {@code 1.10} must. Its {@code str}
 * is that text; in all else it is its number.
 */
public final class WrittenNumber extends PyObject {
    private final Object number;
    private final String text;

    private WrittenNumber(Object number, String text) {
        this.number = number;
        this.text = text;
    }

    /** A Long, a BigInteger or a Double with its text; the number alone if it prints as that anyway. */
    public static Object of(Object number, String text) {
        return Py.str(number).equals(text) ? number : new WrittenNumber(number, text);
    }

    /** The number of one of these, and any other value as it is. */
    public static Object plain(Object value) {
        return value instanceof WrittenNumber written ? written.number : value;
    }

    @Override
    public PyType type() {
        return Py.typeOf(number);
    }

    @Override
    public boolean truth() {
        return Py.truth(number);
    }

    @Override
    public long hash() {
        return Py.hash(number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other != null && Py.equal(number, plain(other));
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash());
    }

    @Override
    public String repr() {
        return Py.repr(number);
    }

    @Override
    public String str() {
        return text;
    }

    @Override
    public String display(int width) {
        return text;
    }
}
