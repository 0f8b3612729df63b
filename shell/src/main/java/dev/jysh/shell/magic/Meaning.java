package dev.jysh.shell.magic;

import dev.jysh.rehash.Alias;

/** One thing that a command's first word can stand for. */
public sealed interface Meaning {
    record Aliased(Alias alias) implements Meaning {}

    /** A function of bash's, with its definition. */
    record Function(String name, String definition) implements Meaning {}

    /** One of sh's builtins that jysh has itself. */
    record Builtin(Magic magic) implements Meaning {}

    /** A builtin or keyword that the bridge runs. */
    record OfBash(String name, boolean keyword) implements Meaning {}

    record Program(String file) implements Meaning {}

    /** A magic, called with its percent sign or through automagic. */
    record OfMagic(Magic magic) implements Meaning {}
}
