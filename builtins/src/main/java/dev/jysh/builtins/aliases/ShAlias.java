package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.syntax.Quoting;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "alias",
        header = "Make a word stand for the start of a command, as in sh.",
        customSynopsis = "alias [-p] [NAME=TEXT | NAME]...",
        description =
                "A bare NAME shows that alias, and no argument shows all. `alias NAME COMMAND` is %alias, though the"
                        + " command's words are expanded at once. To keep an alias, use %store or put it in config.jysh.",
        footer = "alias ll='ls -l'")
final class ShAlias extends Builtin {
    @Option(names = "-p", description = "List every alias first.")
    boolean list;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        if (list || operands.isEmpty()) {
            AliasNames.list(call);
        } else if (isIPythonForm(call, operands)) {
            List<String> command = operands.subList(1, operands.size());
            return TemplateAlias.define(
                    call, operands.get(0), command.size() == 1 ? command.get(0) : Quoting.line(command));
        }
        return AliasNames.defineOrShow(call, operands);
    }

    /** {@code alias ll ls -l}, which sh could only take as a request for aliases that do not exist. */
    private static boolean isIPythonForm(Invocation call, List<String> words) {
        return words.size() > 1
                && !words.get(0).contains("=")
                && !words.get(1).contains("=")
                && call.state().aliases().get(words.get(1)) == null
                && !call.runner().meanings(words.get(1).split(" ", 2)[0]).isEmpty();
    }
}
