package dev.jysh.builtins.history;

import dev.jysh.profiles.StateException;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "history",
        header = "List the inputs of every shell of the profile: %hist -a, under bash's name.",
        customSynopsis = "%history [OPTION]... [N | RANGE...]",
        description = "The options are those of %hist. Here a number in a range needs no `@`.",
        footer = {"history | grep ssh", "history -d 120"})
final class WholeHistory extends Hist {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException, StateException {
        all = true;
        return super.run(call, operands);
    }
}
