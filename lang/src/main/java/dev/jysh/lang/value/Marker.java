package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/** A value with nothing to it but its identity. */
public final class Marker extends PyObject {
    public static final Marker ELLIPSIS = new Marker(PyType.plain("ellipsis"), "Ellipsis");
    public static final Marker NOT_IMPLEMENTED = new Marker(PyType.plain("NotImplementedType"), "NotImplemented");

    private final PyType type;
    private final @Nullable String repr;

    Marker(PyType type, @Nullable String repr) {
        this.type = type;
        this.repr = repr;
    }

    @Override
    public PyType type() {
        return type;
    }

    @Override
    public String repr() {
        return repr == null ? super.repr() : repr;
    }
}
