package dev.jysh.builtins.running;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import picocli.CommandLine.Command;

@Command(
        name = "sx",
        header = "Give a command's output as an SList.",
        customSynopsis = "%sx COMMAND",
        description = "`!!COMMAND` is short for this.",
        footer = "%sx ls -l")
final class ShellLines extends RawLineBuiltin {
    @Override
    int run(Invocation call, String line) {
        SList lines = call.runner().capture(line);
        call.give(new SListValue(lines));
        return lines.status();
    }
}
