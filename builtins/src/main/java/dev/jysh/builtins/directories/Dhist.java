package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "dhist",
        header = "List the directories visited, in this shell and in earlier ones.",
        customSynopsis = "%dhist [N | FROM TO]",
        description =
                "N shows the last N entries. FROM TO shows those from FROM up to, but without, TO. `cd -N` goes to"
                        + " entry N, and `_dh` is the same list as a value.",
        footer = {"%dhist 5", "cd -3"})
final class Dhist extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(2, operands);
        List<String> entries = Visits.of(call.state());
        int end = operands.size() == 2 ? Math.min(Operands.count(operands.get(1)), entries.size()) : entries.size();
        int given = operands.isEmpty() ? end : Math.min(Operands.count(operands.get(0)), end);
        int first = operands.size() == 2 ? given : end - given;
        if (Listing.isAssigned(call)) {
            call.give(new SListValue(new SList(entries.subList(first, end))));
            return 0;
        }
        int width = Integer.toString(end - 1).length();
        for (int i = first; i < end; i++) {
            Listing.line(call, " ".repeat(width - Integer.toString(i).length()) + i + ": " + entries.get(i));
        }
        return 0;
    }
}
