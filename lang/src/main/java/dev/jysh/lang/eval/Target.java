package dev.jysh.lang.eval;

import org.jspecify.annotations.Nullable;

/** A compiled expression that can also be assigned to and deleted. */
abstract class Target extends Node {
    Target() {}

    Target(int slot, @Nullable Cell cell) {
        super(slot, cell);
    }

    abstract void store(Frame frame, Object value);

    abstract void delete(Frame frame);
}
