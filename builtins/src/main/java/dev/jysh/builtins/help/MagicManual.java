package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.Magics;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "magic",
        header = "Show the help of every magic and builtin.",
        customSynopsis = "%magic [-b]",
        footer = "%magic -b")
final class MagicManual extends Builtin {
    @Option(
            names = {"-b", "-brief"},
            description = "Show one line for each.")
    boolean brief;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        Magics magics = call.runner().magics();
        StringBuilder text = new StringBuilder();
        for (String name : magics.names()) {
            Magic magic = Objects.requireNonNull(
                    name.startsWith("%") ? magics.magic(name.substring(1)) : magics.builtin(name));
            text.append(
                    brief
                            ? String.format("%-16s%s%n", name, magic.summary())
                            : name + "\n" + magic.help().indent(4) + "\n");
        }
        return Pager.show(call, text.toString());
    }
}
