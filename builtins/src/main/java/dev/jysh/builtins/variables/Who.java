package dev.jysh.builtins.variables;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Paragraph;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;

@Command(
        name = "who",
        header = "List your variables, or those of some types.",
        customSynopsis = "%who [TYPE...]",
        footer = "%who str SList")
final class Who extends Builtin {
    private static final int WIDTH = 78;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Set<String> names = UserVariables.of(call.scope(), operands).keySet();
        if (Listing.isAssigned(call)) {
            call.give(new SListValue(new SList(names)));
        } else if (names.isEmpty()) {
            call.confirm("No variables");
        } else {
            call.println(
                    call.streams().isTerminal(1)
                            ? Paragraph.wrap(String.join(" ", names), WIDTH, 0)
                            : String.join("\n", names));
        }
        return 0;
    }
}
