package dev.jysh.builtins.logs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.lang.syntax.Source;
import dev.jysh.shell.magic.Invocation;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "runlog",
        header = "Replay logs in this shell.",
        customSynopsis = "%runlog FILE...",
        description = "An input that fails now is reported, and the rest still run. `jysh --logplay FILE` does the same"
                + " before its first prompt.",
        footer = "%runlog jysh_log.jysh")
final class RunLog extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) {
        Operands.first("a file", operands);
        List<Source> logs = operands.stream()
                .map(name -> new Source(name, UserFile.named(call, name).read()))
                .toList();
        boolean sound = true;
        for (Source log : logs) {
            sound &= call.runner().runReporting(log, true);
        }
        return sound ? 0 : 1;
    }
}
