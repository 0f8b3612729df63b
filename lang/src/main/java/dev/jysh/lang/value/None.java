package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/** Python's {@code None}. */
public final class None extends PyObject {
    public static final None VALUE = new None();

    private None() {}

    /** The value, or None for null. */
    public static Object or(@Nullable Object value) {
        return value == null ? VALUE : value;
    }

    @Override
    public PyType type() {
        return Types.NONE;
    }

    @Override
    public boolean truth() {
        return false;
    }

    @Override
    public String repr() {
        return "None";
    }
}
