package dev.jysh.lang.eval;

import dev.jysh.lang.value.None;

/** A literal, or a tuple of them. */
final class Constant extends Node {
    static final Constant NONE = new Constant(None.VALUE);

    final Object value;

    Constant(Object value) {
        super(-1, new Cell(value));
        this.value = value;
    }

    @Override
    Object compute(Frame frame) {
        return value;
    }
}
