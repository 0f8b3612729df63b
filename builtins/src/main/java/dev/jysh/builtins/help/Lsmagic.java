package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "lsmagic",
        header = "List the magics and the builtins.",
        customSynopsis = "%lsmagic",
        footer = "%lsmagic | grep log")
final class Lsmagic extends Builtin {

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        List<String> names = call.runner().magics().names().stream()
                .map(name -> name.startsWith("%") ? name : "%" + name)
                .sorted()
                .distinct()
                .toList();
        Listing.names(call, names);
        return 0;
    }
}
