package dev.jysh.builtins.variables;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.shell.magic.Invocation;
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

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Set<String> names = UserVariables.of(call.scope(), operands).keySet();
        if (names.isEmpty() && !Listing.isAssigned(call)) {
            call.confirm("No variables");
        } else {
            Listing.names(call, names);
        }
        return 0;
    }
}
