package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/** The methods of the core types, which are written on top of this package. {@link Types} loads them on first use. */
public interface CoreDefinitions {
    void define(String type, Members<Object> members);

    /** The unbound method that stands for an operator or a protocol, such as {@code __len__}; null if there is none. */
    @Nullable
    Object special(PyType type, String name);
}
