package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "r",
        header = "Run the last input again, or the last one that starts with some text.",
        customSynopsis = "%r [START]",
        description = "Only this shell's inputs count. For another shell's, %rep shows the line before it runs.",
        footer = "%r make")
final class Rerun extends Builtin {
    @Override
    protected boolean takesPatterns() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        String start = String.join(" ", operands);
        Input found =
                new Inputs(call.session()).latest(input -> input.startsWith(start) && !Repeater.isRepeat(input), false);
        if (found == null) {
            throw new Failure("no earlier input" + (start.isEmpty() ? "" : " starts with " + Failure.quoted(start)));
        }
        return Repeater.repeat(call, List.of(found));
    }
}
