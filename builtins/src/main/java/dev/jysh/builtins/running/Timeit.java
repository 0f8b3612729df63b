package dev.jysh.builtins.running;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Runner;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "timeit",
        header = "Run code or a command many times, and say how long one turn takes.",
        customSynopsis = "%timeit [-n LOOPS] [-r RUNS] LINE",
        description =
                "What the line assigns is dropped afterwards. `t = %timeit LINE` gives the best time, in seconds.",
        footer = {"%timeit lines.grep('x')", "%timeit -n 10 -r 3 hg status > /dev/null"})
final class Timeit extends RawLineBuiltin {
    private static final double SHORTEST_RUN_SECONDS = 0.2;

    @Option(names = "-n", paramLabel = "LOOPS", description = "Turns in each run; by default enough for 0.2 seconds.")
    @Nullable
    Long loops;

    @Option(names = "-r", paramLabel = "RUNS", description = "How many runs to make; by default 7.")
    int runs = 7;

    @Override
    int run(Invocation call, String line) throws IOException {
        if (runs < 1 || (loops != null && loops < 1)) {
            throw Failure.misuse("the loops and the runs must be at least 1");
        }
        call.runner().prepare(line);
        Runner runner = call.runner().subshell(call.streams());
        Runner.Prepared loop = runner.prepare("for __turn in range(__turns):\n    " + line);
        runner.state().setStatus(0);
        long turns = loops != null ? loops : 1;
        while (loops == null
                && time(loop, runner, turns) < SHORTEST_RUN_SECONDS
                && runner.state().status() == 0) {
            turns *= 10;
        }
        double[] times = new double[runs];
        for (int i = 0; i < runs && runner.state().status() == 0; i++) {
            times[i] = time(loop, runner, turns) / turns;
        }
        if (runner.state().status() != 0) {
            return call.fail(runner.state().status(), "the command failed, so its time would mean nothing");
        }
        double best = Arrays.stream(times).min().orElseThrow();
        if (Listing.isAssigned(call)) {
            call.give(best);
            return 0;
        }
        double mean = Arrays.stream(times).average().orElseThrow();
        double spread = Math.sqrt(
                Arrays.stream(times).map(time -> (time - mean) * (time - mean)).sum() / runs);
        call.println(Timer.text(mean) + " ± " + Timer.text(spread) + " per loop (mean ± std. dev. of " + runs
                + (runs == 1 ? " run, " : " runs, ") + turns + (turns == 1 ? " loop" : " loops") + " each; best "
                + Timer.text(best) + ")");
        return 0;
    }

    private static double time(Runner.Prepared loop, Runner runner, long turns) {
        runner.scope().assign("__turns", turns);
        runner.state().setStatus(0);
        Timer timer = new Timer();
        loop.run(runner);
        return timer.seconds();
    }
}
