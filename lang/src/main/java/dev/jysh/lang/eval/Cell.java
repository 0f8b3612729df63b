package dev.jysh.lang.eval;

import org.jspecify.annotations.Nullable;

/** Holds a global variable, bound or not, or a constant. Compiled code keeps the cell, and so looks up no name. */
final class Cell {
    @Nullable
    Object value;

    Cell(@Nullable Object value) {
        this.value = value;
    }
}
