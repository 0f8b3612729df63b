package dev.jysh.lang.lib.base;

import dev.jysh.lang.value.PyType;

/** A value that stands for a file's name: Python's {@code os.PathLike}. */
public interface PathLike {
    PyType TYPE = PyType.plain("os.PathLike");

    String fileName();
}
