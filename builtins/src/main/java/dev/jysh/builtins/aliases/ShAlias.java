package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "alias",
        header = "Make a word stand for the start of a command, as in sh.",
        customSynopsis = "alias [-p] [NAME=TEXT | NAME]...",
        description =
                "A bare NAME shows that alias, and no argument shows all. For arguments in the middle of a command,"
                        + " use %alias. To keep an alias, use %store or put it in config.jysh.",
        footer = "alias ll='ls -l'")
final class ShAlias extends Builtin {
    @Option(names = "-p", description = "List every alias first.")
    boolean list;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        if (list || operands.isEmpty()) {
            AliasNames.list(call);
        }
        return AliasNames.defineOrShow(call, operands);
    }
}
