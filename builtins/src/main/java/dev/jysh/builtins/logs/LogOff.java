package dev.jysh.builtins.logs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "logoff", header = "Pause the log until %logon.", customSynopsis = "%logoff", footer = "%logoff")
final class LogOff extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        SessionLog log = SessionLog.controlledBy(call);
        Operands.atMost(0, operands);
        String name = log.started().file().name();
        log.setPaused(true);
        call.confirm("Paused the log " + name);
        return 0;
    }
}
