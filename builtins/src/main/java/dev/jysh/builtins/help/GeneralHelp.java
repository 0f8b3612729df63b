package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "help",
        header = "Show a card of jysh's syntax, or the help of a name.",
        customSynopsis = "help [NAME...]",
        footer = "help cd")
final class GeneralHelp extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        return operands.isEmpty() ? Pager.show(call, Quickref.CARD) : new Pinfo().run(call, operands);
    }
}
