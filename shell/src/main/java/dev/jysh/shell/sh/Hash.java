package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;

final class Hash extends ShBuiltin {
    Hash() {
        super(
                "hash [-r] [NAME...]",
                "Check that programs exist.",
                "jysh looks a program up each time, so there is nothing to remember; -r drops the lists that Tab uses.",
                "hash hg 2>/dev/null || echo missing");
    }

    @Override
    public int run(Invocation call) {
        int status = 0;
        for (String name : call.arguments()) {
            if (name.equals("-r")) {
                call.session().paths().forget();
            } else if (name.startsWith("-")) {
                return inBash(call);
            } else if (call.runner().meanings(name).isEmpty()) {
                status = call.fail(1, name + ": not found");
            }
        }
        return status;
    }
}
