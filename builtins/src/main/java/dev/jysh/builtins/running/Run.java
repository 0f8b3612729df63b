package dev.jysh.builtins.running;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.lang.syntax.Source;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.ScriptFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        header = "Run a script, and keep the variables that it makes.",
        customSynopsis = "%run [-i] [-t] FILE [ARGUMENT...]",
        description =
                "The script starts with no variables, and has its own `sys.argv`. `exit` ends only the script. The"
                        + " ending `.jysh` or `.py` may be left out.",
        footer = "%run -t report.jysh 2026")
final class Run extends Builtin {
    @Option(names = "-i", description = "Let the script see your variables.")
    boolean shared;

    @Option(names = "-t", description = "Say how long it took.")
    boolean timed;

    @Override
    protected int run(Invocation call, List<String> operands) {
        String typed = Operands.first("a script", operands);
        String name = Stream.of(typed, typed + ".jysh", typed + ".py")
                .filter(candidate -> UserFile.named(call, candidate).exists())
                .findFirst()
                .orElse(typed);
        Source script;
        try {
            script = ScriptFile.read(UserFile.named(call, name).path(), name);
        } catch (IOException e) {
            throw Failure.cannot("read", name, e);
        }
        Timer timer = new Timer();
        call.runner()
                .runScript(script, operands.subList(1, operands.size()), shared)
                .forEach(call.scope().globals()::set);
        if (timed) {
            call.streams().warn(timer.report());
        }
        return call.state().status();
    }
}
