package dev.jysh.shell.sh;

import dev.jysh.shell.bridge.Script;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Pipelines;
import java.util.List;

final class Eval extends ShBuiltin {
    Eval() {
        super(
                "eval TEXT...",
                "Run text as sh, in the system shell.",
                "What it changes comes back.",
                "eval \"$(ssh-agent)\"");
    }

    @Override
    public int run(Invocation call) {
        return Pipelines.executeInBash(
                Context.of(call.scope()), List.of("eval", Script.withOwnId(String.join(" ", operands(call)))));
    }
}
