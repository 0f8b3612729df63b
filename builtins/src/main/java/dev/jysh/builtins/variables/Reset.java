package dev.jysh.builtins.variables;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reset",
        header = "Delete all your variables and the kept results.",
        customSynopsis = "%reset [-f]",
        description = "At a terminal it asks first. What `%store` kept, the aliases and the environment stay.",
        footer = "%reset -f")
final class Reset extends Builtin {
    @Option(names = "-f", description = "Do not ask.")
    boolean force;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        if (!force && call.typed() && call.streams().isTerminal(0)) {
            String answer = call.scope().task().host().readLine("Delete all variables? [y/N] ");
            if (answer == null || !answer.strip().toLowerCase(Locale.ROOT).startsWith("y")) {
                call.confirm("Nothing was deleted");
                return 1;
            }
        }
        call.scope().globals().clear();
        call.session().exchanges().forgetResults();
        call.state().bash().declarations().clear();
        return 0;
    }
}
