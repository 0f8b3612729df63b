package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.Progress;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "jobs",
        header = "List the jobs that are stopped or in the background.",
        customSynopsis = "jobs [-lnprs] [JOB...]",
        description = {
            "A JOB is `%1`, `%+` (the current job), `%-` (the previous one), `%name` (its command starts so) or `%?text`"
                    + " (its command holds the text). A job that has ended is listed once.",
            "In code, `jobs[n]` is job n, and `jobs[n].result` the value that `%bg` computed."
        },
        footer = {"sleep 60 &", "jobs -l"})
final class Jobs extends Builtin {
    @Option(names = "-l", description = "Show process ids too.")
    boolean withPids;

    @Option(names = "-p", description = "Show only each job's first process id.")
    boolean onlyPids;

    @Option(names = "-n", description = "Only jobs that have changed since they were last shown.")
    boolean changed;

    @Option(names = "-r", description = "Only running jobs.")
    boolean running;

    @Option(names = "-s", description = "Only stopped jobs.")
    boolean stopped;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        JobTable table = JobSpecs.visible(call);
        List<Job> chosen = new ArrayList<>(operands.isEmpty() ? table.list() : List.of());
        int status = JobSpecs.forEach(call, operands, word -> chosen.add(JobSpecs.find(table, word)));
        Map<Job, Progress> shown = new LinkedHashMap<>();
        for (Job job : chosen) {
            Progress progress = job.progress();
            boolean inWantedState = (!running || progress.isRunning()) && (!stopped || progress.isStopped());
            if (inWantedState && (!changed || table.hasNews(job))) {
                call.println(onlyPids ? Integer.toString(job.leader()) : table.describe(job, withPids));
                shown.put(job, progress);
            }
        }
        if (!onlyPids && table == call.state().jobs()) {
            shown.forEach(table::reported);
        }
        return status;
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return JobSpecs.candidates(request);
    }
}
