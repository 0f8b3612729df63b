package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.Progress;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "bg",
        header = "Continue stopped jobs in the background.",
        customSynopsis = "bg [JOB...]",
        description = "Without JOB, it is the current job. A job stops again if it reads from the terminal.",
        footer = {"bg", "bg %2"})
final class Bg extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        JobTable table = JobSpecs.controlled(call);
        return JobSpecs.forEach(call, operands.isEmpty() ? List.of(JobSpecs.CURRENT) : operands, word -> {
            Job job = JobSpecs.find(table, word);
            Progress progress = job.progress();
            if (progress.isDone()) {
                throw new Failure("job " + job.number() + " has ended");
            } else if (progress.isRunning()) {
                call.warn("job " + job.number() + " is in the background already");
                return;
            }
            call.println("[" + job.number() + "]" + table.mark(job) + " " + Printable.escape(job.text()) + " &");
            job.background();
            call.state().setLastBackground(job.pid());
        });
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return JobSpecs.candidates(request);
    }
}
