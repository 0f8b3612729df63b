package dev.jysh.builtins.logs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
        name = "logstate",
        header = "Say whether a log is being written, and how.",
        customSynopsis = "%logstate",
        footer = "%logstate")
final class LogState extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        SessionLog log = SessionLog.controlledBy(call);
        Operands.atMost(0, operands);
        SessionLog.Target target = log.target();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("state", target == null ? "not logging" : log.isPaused() ? "paused" : "active");
        if (target != null) {
            rows.put("file", target.file().name());
            rows.put("mode", target.mode().word());
            rows.put("results", target.results() ? "yes" : "no");
            rows.put("times", target.times() ? "yes" : "no");
        }
        Listing.table(call, rows, "  ");
        return 0;
    }
}
