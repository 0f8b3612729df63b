package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.rehash.AliasTable;
import dev.jysh.shell.magic.Invocation;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "unalias",
        header = "Remove aliases.",
        customSynopsis = "unalias -a | NAME...",
        description = "An alias that %store keeps comes back in the next shell; `%store -d NAME` drops it for good.",
        footer = "unalias ll")
final class Unalias extends Builtin {
    @Option(names = "-a", description = "Remove them all.")
    boolean all;

    @Override
    protected int run(Invocation call, List<String> operands) {
        AliasTable aliases = call.state().aliases();
        if (all) {
            aliases.clear();
            return 0;
        }
        Operands.first("an alias's name", operands);
        int status = 0;
        for (String name : operands) {
            status |= aliases.remove(name) ? 0 : AliasNames.missing(call, name);
        }
        return status;
    }
}
