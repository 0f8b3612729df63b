package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.Outcome;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "fg",
        header = "Continue a job in the foreground.",
        customSynopsis = "fg [JOB]",
        description = "The job gets the terminal back in the modes that it had. Without JOB, it is the current job."
                + " The status is the job's.",
        footer = {"fg", "fg %vim"})
final class Fg extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(1, operands);
        JobTable table = JobSpecs.controlled(call);
        Job job = JobSpecs.find(table, operands.isEmpty() ? JobSpecs.CURRENT : operands.get(0));
        call.println(Printable.escape(job.text()));
        call.streams().flush();
        Outcome outcome = job.foreground();
        String complaint = outcome.complaint();
        if (complaint != null) {
            call.streams().warn(complaint);
        }
        if (outcome.interrupted()) {
            throw new Interruption();
        }
        return job.progress().status();
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return JobSpecs.candidates(request);
    }
}
