package dev.jysh.lang.eval;

import org.jspecify.annotations.Nullable;

/** Holds a global variable, bound or not, or a constant. Compiled code keeps the cell, and so looks up no name. */
final class Cell {
    @Nullable
    Object value;

    /** What the variable holds while the value is null. */
    @Nullable
    Draft draft;

    Cell(@Nullable Object value) {
        this.value = value;
    }

    /** Null if the variable is unbound. */
    @Nullable
    Object read() {
        Object ready = value;
        return ready != null ? ready : Draft.textOf(draft);
    }
}
