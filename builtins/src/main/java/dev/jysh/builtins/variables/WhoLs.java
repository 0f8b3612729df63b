package dev.jysh.builtins.variables;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.lang.value.PyList;
import dev.jysh.shell.magic.Invocation;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "who_ls",
        header = "Give the names of your variables as a sorted list.",
        customSynopsis = "%who_ls [TYPE...]",
        footer = "names = %who_ls int")
final class WhoLs extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) {
        call.give(PyList.copyOf(UserVariables.of(call.scope(), operands).keySet()));
        return 0;
    }
}
