package dev.jysh.builtins.running;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Runner;
import picocli.CommandLine.Command;

@Command(
        name = "time",
        header = "Run code or a command once, and say how long it took.",
        customSynopsis = "%time LINE",
        description = "The times go to standard error. The line's value and status are the magic's.",
        footer = {"%time sum(range(10**7))", "%time make | tail -1"})
final class Time extends RawLineBuiltin {
    @Override
    int run(Invocation call, String line) {
        Runner.Prepared prepared = call.runner().prepare(line);
        Timer timer = new Timer();
        Object value = prepared.run(call.runner());
        call.streams().warn(timer.report());
        call.give(value);
        return call.state().status();
    }
}
