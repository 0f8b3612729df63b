package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "up",
        header = "Go to the parent directory, or N levels up.",
        customSynopsis = "%up [N]",
        footer = "up 2")
final class Up extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) {
        Operands.atMost(1, operands);
        int levels = operands.isEmpty() ? 1 : Operands.count(operands.get(0));
        int depth = call.state().directories().current().split("/").length;
        new Navigator(call, false).enter("../".repeat(Math.min(levels, depth)) + ".");
        return 0;
    }
}
