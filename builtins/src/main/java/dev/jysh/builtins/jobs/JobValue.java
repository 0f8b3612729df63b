package dev.jysh.builtins.jobs;

import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.Progress;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.text.Printable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One job, as code sees it. */
final class JobValue extends PyObject {
    private static final PyType TYPE =
            PyType.of("Job", "A job that is stopped, in the background or over.", JobValue::declare);

    private final JobTable table;
    private final Job job;

    JobValue(JobTable table, Job job) {
        this.table = table;
        this.job = job;
    }

    private static void declare(Members<JobValue> members) {
        members.property("number", "The n of %n.", (task, self) -> (long) self.job.number());
        members.property("command", "The text that started it.", (task, self) -> self.job.text());
        members.property("pid", "Its $!.", (task, self) -> (long) self.job.pid());
        members.property("state", "'running', 'stopped' or 'done'.", (task, self) -> self.state());
        members.property("status", "The exit status, or None until it ends.", (task, self) -> self.status());
        members.property(
                "result",
                "Waits for the end, and gives the value that %bg computed or raises its exception.",
                (task, self) -> self.result());
    }

    private String state() {
        return job.progress().phase().name().toLowerCase(Locale.ROOT);
    }

    private Object status() {
        Progress progress = job.progress();
        return progress.isDone() ? (Object) (long) progress.status() : None.VALUE;
    }

    private Object result() {
        table.awaitAny(List.of(job), true, () -> false);
        if (job.progress().isStopped()) {
            throw Errors.runtimeError("job " + job.number() + " is stopped; `bg %" + job.number() + "` continues it");
        } else if (job.result() instanceof PyError raised) {
            throw new PyError(raised.exception());
        }
        return None.or(job.result());
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobValue value && value.job == job;
    }

    @Override
    public int hashCode() {
        return job.hashCode();
    }

    @Override
    public String repr() {
        return "<job " + job.number() + ", " + state() + ": " + Printable.escape(job.text()) + ">";
    }
}
