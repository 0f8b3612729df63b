package dev.jysh.builtins.logs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "logstart",
        header = "Write this shell's inputs, those so far too, to a script that replays them.",
        customSynopsis = "%logstart [-o] [-t] [NAME [append|backup|over|rotate]]",
        description = {
            "The mode says what becomes of an old file: `append` adds to it, `backup` renames it NAME~, `over` replaces"
                    + " it, and `rotate` renames it NAME.001~ and moves older ones up. The default is jysh_log.jysh"
                    + " with `rotate`, or `backup` for a NAME that you give.",
            "An input that raised an exception is logged as a comment. One that starts with a space is left out."
        },
        footer = "%logstart -o -t setup.jysh append")
final class LogStart extends Builtin {
    @Option(names = "-o", description = "Log results too, as comments.")
    boolean results;

    @Option(names = "-t", description = "Put the time before each input, as a comment.")
    boolean times;

    @Override
    protected boolean takesOptionsAnywhere() {
        return true;
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        long before =
                request.words().stream().filter(word -> !word.startsWith("-")).count();
        return before == 2 ? Mode.words().stream().map(Candidate::of).toList() : List.of();
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        SessionLog log = SessionLog.controlledBy(call);
        Operands.atMost(2, operands);
        Mode mode = operands.size() == 2 ? Mode.named(operands.get(1)) : operands.isEmpty() ? Mode.ROTATE : Mode.BACKUP;
        String name = operands.isEmpty() ? "jysh_log.jysh" : operands.get(0);
        Path path = UserFile.named(call, name).path();
        UserFile file = new UserFile(OsPath.text(path), path);
        log.start(
                new SessionLog.Target(file, mode, results, times),
                call.session().profile()::warn);
        call.confirm("Logging to " + file.name());
        return 0;
    }
}
