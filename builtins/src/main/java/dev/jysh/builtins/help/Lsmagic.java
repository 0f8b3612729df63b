package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.Paragraph;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "lsmagic",
        header = "List the magics and the builtins.",
        customSynopsis = "%lsmagic",
        footer = "%lsmagic | grep log")
final class Lsmagic extends Builtin {
    private static final int WIDTH = 78;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        List<String> names = call.runner().magics().names().stream()
                .map(name -> name.startsWith("%") ? name : "%" + name)
                .sorted()
                .distinct()
                .toList();
        if (Listing.isAssigned(call)) {
            call.give(new SListValue(new SList(names)));
        } else {
            call.println(
                    call.streams().isTerminal(1)
                            ? Paragraph.wrap(String.join(" ", names), WIDTH, 0)
                            : String.join("\n", names));
        }
        return 0;
    }
}
