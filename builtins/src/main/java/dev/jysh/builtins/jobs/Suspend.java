package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "suspend",
        header = "Stop this shell and go back to the one that started it.",
        customSynopsis = "suspend",
        description = "`fg` in that shell continues it. A shell that has its terminal to itself refuses.",
        footer = "suspend")
final class Suspend extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        call.streams().flush();
        if (!JobSpecs.controlled(call).suspendShell()) {
            throw new Failure("no other shell on this terminal could continue this one");
        }
        return 0;
    }
}
