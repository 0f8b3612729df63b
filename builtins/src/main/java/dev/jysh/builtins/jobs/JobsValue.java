package dev.jysh.builtins.jobs;

import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.util.List;

/** The variable {@code jobs}: the shell's jobs by number, with those of {@code %bg} kept after they end. */
public final class JobsValue extends PyObject {
    private static final PyType TYPE = PyType.plain("Jobs");

    private final JobTable table;

    public JobsValue(JobTable table) {
        this.table = table;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public Object getItem(Task task, Object key) {
        return new JobValue(table, job(key));
    }

    @Override
    public void deleteItem(Task task, Object key) {
        table.disown(job(key));
    }

    private Job job(Object key) {
        Job job = table.numbered().get(Args.toInt(key));
        if (job == null) {
            throw Errors.keyError(key);
        }
        return job;
    }

    @Override
    public boolean contains(Task task, Object key) {
        return key instanceof Long number
                && number == number.intValue()
                && table.numbered().containsKey(number.intValue());
    }

    @Override
    public long length() {
        return table.numbered().size();
    }

    @Override
    public PyIterator iterator(Task task) {
        return PyIterator.over("jobs_iterator", values().iterator());
    }

    private List<JobValue> values() {
        return table.numbered().values().stream()
                .map(job -> new JobValue(table, job))
                .toList();
    }

    @Override
    public String repr() {
        return PyList.copyOf(values()).repr();
    }
}
