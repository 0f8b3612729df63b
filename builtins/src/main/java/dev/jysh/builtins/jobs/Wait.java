package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.Progress;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Variables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "wait",
        header = "Wait for jobs to end.",
        customSynopsis = "wait [-fn] [-p NAME] [JOB|PID...]",
        description =
                "The status is that of the last job named, or 127 if the shell does not know it. With none named,"
                        + " it waits for all and gives 0. Ctrl-C or a trapped signal ends the wait and leaves the jobs running.",
        footer = {"make docs &", "wait $!"})
final class Wait extends Builtin {
    private static final int UNKNOWN = 127;

    @Option(names = "-n", description = "Wait for whichever ends first, and give its status.")
    boolean next;

    @Option(names = "-f", description = "Wait on when a job stops.")
    boolean throughStops;

    @Option(names = "-p", paramLabel = "NAME", description = "Set a variable to the process id of the job that ended.")
    @Nullable
    String variable;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        call.streams().flush();
        JobTable table = call.state().jobs();
        if (next) {
            return awaitFirst(call, operands.isEmpty() ? table.list() : known(call, operands));
        }
        int status = 0;
        for (Job job : operands.isEmpty() ? table.list() : List.<Job>of()) {
            if (!isTrapped(call)) {
                awaitFirst(call, List.of(job));
            }
        }
        for (String word : operands) {
            try {
                status = isTrapped(call) ? status : awaitFirst(call, List.of(find(table, word)));
            } catch (Failure failure) {
                status = call.fail(failure.status(), String.valueOf(failure.getMessage()));
            }
        }
        return isTrapped(call) ? 128 + call.state().traps().pendingSignal() : status;
    }

    private static List<Job> known(Invocation call, List<String> operands) throws IOException {
        List<Job> jobs = new ArrayList<>();
        JobSpecs.forEach(call, operands, word -> jobs.add(find(call.state().jobs(), word)));
        return jobs;
    }

    private int awaitFirst(Invocation call, List<Job> jobs) {
        if (jobs.isEmpty()) {
            return UNKNOWN;
        }
        JobTable table = call.state().jobs();
        Job job = table.awaitAny(jobs, !throughStops && !next, () -> isTrapped(call));
        if (job == null) {
            return 128 + call.state().traps().pendingSignal();
        }
        Progress progress = job.progress();
        if (call.typed() && table.hasNews(job)) {
            call.streams().warn(table.describe(job, false));
        }
        table.reported(job, progress);
        if (variable != null) {
            new Variables(call.scope(), call.state()).assign(variable, Integer.toString(job.pid()));
        }
        return progress.status();
    }

    private static boolean isTrapped(Invocation call) {
        return call.state().traps().pendingSignal() != 0;
    }

    private static Job find(JobTable table, String word) {
        if (word.startsWith("%")) {
            try {
                return JobSpecs.find(table, word);
            } catch (Failure unknown) {
                throw new Failure(UNKNOWN, String.valueOf(unknown.getMessage()));
            }
        } else if (!Operands.isDigits(word, 0)) {
            throw new Failure(Failure.quoted(word) + " is neither a process id nor a job such as %1");
        }
        Job job = table.withPid(Operands.count(word));
        if (job == null) {
            throw new Failure(UNKNOWN, "process " + word + " is not a child of this shell");
        }
        return job;
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return JobSpecs.candidates(request);
    }
}
