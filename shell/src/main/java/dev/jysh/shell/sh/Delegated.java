package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;

/** A builtin that the system shell runs whole. */
final class Delegated extends ShBuiltin {
    Delegated(String synopsis, String summary, String details, String example) {
        super(synopsis, summary, details, example);
    }

    @Override
    public int run(Invocation call) {
        return inBash(call);
    }
}
