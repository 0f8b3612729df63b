package dev.jysh.builtins.running;

import dev.jysh.builtins.base.Listing;
import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Subshell;
import dev.jysh.shell.state.Streams;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "bg",
        header = "Run code in the background.",
        customSynopsis = "%bg EXPRESSION",
        description =
                "It shows in `jobs`, and `wait`, `fg` and `kill` work on it. `jobs[n].result` gives its value, or raises"
                        + " what it raised. It works on a copy of the variables' names, with no input, and ends with the shell.",
        footer = {"%bg files.each('gzip $it')", "jobs[1].result"})
final class InBackground extends RawLineBuiltin {
    @Override
    int run(Invocation call, String line) throws IOException {
        Runner.Prepared prepared = call.runner().prepare(line);
        Streams streams = call.streams().duplicate();
        streams.keep(0, Descriptor.open("/dev/null", Descriptor.Mode.READ, 0));
        Runner runner = call.runner().subshell(streams);
        try (Job job = call.state().jobs().begin("%bg " + line, Job.Mode.BACKGROUND)) {
            job.start(new Subshell(Context.of(runner.scope()), () -> work(prepared, runner, job)));
            job.background();
            call.state().setLastBackground(job.pid());
            call.confirm("[" + job.number() + "] " + line);
            if (Listing.isAssigned(call)) {
                call.give(call.runner().evaluate("jobs[" + job.number() + "]"));
            }
        }
        return 0;
    }

    private static int work(Runner.Prepared prepared, Runner runner, Job job) {
        try {
            job.setResult(prepared.run(runner));
            return runner.state().status();
        } catch (PyError raised) {
            if (raised.is(Errors.KEYBOARD_INTERRUPT)) {
                throw raised;
            }
            job.setResult(raised);
            return 1;
        }
    }
}
