package dev.jysh.builtins.logs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "logstop",
        header = "End the log that %logstart began.",
        customSynopsis = "%logstop",
        footer = "%logstop")
final class LogStop extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        SessionLog log = SessionLog.controlledBy(call);
        Operands.atMost(0, operands);
        String name = log.started().file().name();
        log.stop();
        call.confirm("The log is in " + name);
        return 0;
    }
}
