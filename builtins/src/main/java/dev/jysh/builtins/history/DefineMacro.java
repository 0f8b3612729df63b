package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.lang.eval.Scope;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import java.util.TreeSet;
import picocli.CommandLine.Command;

@Command(
        name = "macro",
        header = "Keep earlier inputs under a name that runs them.",
        customSynopsis = "%macro [NAME RANGE...]",
        description =
                "The ranges are those of %hist. The macro is a variable: print shows it, %edit changes it and %store"
                        + " keeps it. Words after its name reach it as the list `_margv`. With no argument, this lists the macros.",
        footer = {"%macro deploy 4-7 9", "deploy"})
final class DefineMacro extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Scope scope = call.scope();
        if (operands.isEmpty()) {
            SList names = new SList();
            for (String name : new TreeSet<>(scope.names())) {
                if (scope.find(name) instanceof Macro) {
                    names.add(name);
                }
            }
            call.give(new SListValue(names));
            return 0;
        }
        String name = operands.get(0);
        if (!Names.isName(name)) {
            throw Failure.misuse(Failure.quoted(name) + " cannot name a macro; the name comes first");
        }
        List<String> ranges = operands.subList(1, operands.size());
        Operands.first("a range of inputs", ranges);
        String text = Input.script(new Inputs(call.session()).select(ranges));
        scope.assign(name, new Macro(text));
        if (call.typed()) {
            Listing.line(call, "Typing " + name + " now runs:\n" + text.stripTrailing());
        }
        return 0;
    }
}
