package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "disown",
        header = "Let jobs run on after the terminal closes.",
        customSynopsis = "disown [-har] [JOB|PID...]",
        description = "The jobs leave the list, and a hang-up is not passed on to them. Without JOB, it is the current"
                + " job. Code, magics and lists such as `a && b &` run inside the shell and still end with it.",
        footer = {"firefox &", "disown"})
final class Disown extends Builtin {
    @Option(names = "-h", description = "Keep the jobs in the list.")
    boolean keep;

    @Option(names = "-a", description = "All jobs.")
    boolean all;

    @Option(names = "-r", description = "All running jobs.")
    boolean running;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        JobTable table = call.state().jobs();
        if (operands.isEmpty() && (all || running)) {
            for (Job job : table.list()) {
                if (!running || job.progress().isRunning()) {
                    disown(call, table, job);
                }
            }
            return 0;
        }
        return JobSpecs.forEach(call, operands.isEmpty() ? List.of(JobSpecs.CURRENT) : operands, word -> {
            Job byPid = Operands.isDigits(word, 0) ? table.withPid(Operands.count(word)) : null;
            disown(call, table, byPid != null ? byPid : JobSpecs.find(table, word));
        });
    }

    private void disown(Invocation call, JobTable table, Job job) {
        if (keep) {
            table.spare(job);
            return;
        }
        if (job.progress().isStopped()) {
            call.warn("job " + job.number() + " is stopped; `kill -CONT " + job.leader() + "` continues it");
        }
        table.disown(job);
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return JobSpecs.candidates(request);
    }
}
