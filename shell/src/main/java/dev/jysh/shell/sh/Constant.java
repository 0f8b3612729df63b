package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;

/** {@code true}, {@code false} and {@code :}, which only give a status. */
final class Constant extends ShBuiltin {
    private final int status;

    Constant(String name, int status) {
        super(name, "Do nothing, with status " + status + ".", "", "make || " + name);
        this.status = status;
    }

    @Override
    public int run(Invocation call) {
        return status;
    }
}
