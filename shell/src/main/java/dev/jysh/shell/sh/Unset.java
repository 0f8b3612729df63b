package dev.jysh.shell.sh;

import dev.jysh.shell.bridge.BashRun;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Names;

final class Unset extends ShBuiltin {
    Unset() {
        super(
                "unset [-v] [-f] NAME...",
                "Remove variables, from the environment too, or with -f functions.",
                "",
                "unset DISPLAY");
    }

    @Override
    public int run(Invocation call) {
        for (String name : call.arguments()) {
            if (!Names.isName(name)) {
                return inBash(call);
            }
        }
        Variables variables = variables(call);
        for (String name : call.arguments()) {
            if (variables.text(name) == null) {
                BashRun.removeFunction(call.state(), name);
            }
            variables.unset(name);
        }
        return 0;
    }
}
