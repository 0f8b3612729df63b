package dev.jysh.lang.eval;

/** A compiled expression that can also be assigned to and deleted. */
abstract class Target extends Node {
    abstract void store(Frame frame, Object value);

    abstract void delete(Frame frame);
}
