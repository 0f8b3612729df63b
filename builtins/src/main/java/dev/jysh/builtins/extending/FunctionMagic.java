package dev.jysh.builtins.extending;

import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;

/** A magic that the user wrote: its function gets the line, and what that returns is the magic's value. */
record FunctionMagic(String name, Extension function, boolean takesRawLine) implements Magic {
    @Override
    public String summary() {
        return help().lines().findFirst().orElseThrow();
    }

    @Override
    public String help() {
        Help help = function.help();
        return help == null || help.doc().isBlank()
                ? "A magic added with expose_magic."
                : help.doc().strip();
    }

    @Override
    public int run(Invocation call) {
        call.give(Py.call(call.scope().task(), function, call.line()));
        return 0;
    }
}
