package dev.jysh.shell.bridge;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.ForeignDescriptors;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.ThisProcess;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.Utf8;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Takes over what bridged code leaves behind that is not text: descriptors that its {@code exec} changed, and commands
 * that it started in the background. If there is either, bash stops itself after its report. This class then copies the
 * descriptors, and writes a sequel for bash to run once continued, which looks after the {@link LeftChildren}.
 */
final class HandOver implements Closeable {
    /** The numbers that scripts use, and the first that bash gives out for {@code {name}>file}. */
    private static final int WATCHED_NUMBERS = 14;

    /** Bash holds the sequel open at this number, so that the shell may close its own at once. */
    private static final int SEQUEL = 250;

    private final Descriptor sequel = Descriptor.memory(new byte[0]);

    HandOver() throws IOException {}

    static String path(Descriptor descriptor) {
        return "/proc/" + ThisProcess.pid() + "/fd/" + descriptor.number();
    }

    /**
     * What bash runs after its report.
     *
     * @param given bash's descriptors
     * @param lasting the shell's own; a number at which the two differ was redirected for this command alone
     */
    String ending(String report, Map<Integer, Descriptor> given, Map<Integer, Descriptor> lasting) {
        Set<Integer> numbers = new TreeSet<>(lasting.keySet());
        for (int number = 0; number < WATCHED_NUMBERS; number++) {
            numbers.add(number);
        }
        StringBuilder text = new StringBuilder("__jysh_moved=; ");
        for (int number : numbers) {
            Descriptor own = lasting.get(number);
            if (own == given.get(number)) {
                String there = "/proc/$$/fd/" + number;
                text.append(own == null ? "[[ ! -e " + there : "[[ " + there + " -ef " + path(own));
                text.append(" ]] || __jysh_moved+=' " + number + "'; ");
            }
        }
        return text + "if [[ $__jysh_moved$! ]]; then \\builtin printf '\\1%s' \"$__jysh_rc$__jysh_moved\" >>" + report
                + "; \\exec " + SEQUEL + "<" + path(sequel) + "; [[ -s /dev/fd/" + SEQUEL
                + " ]] || \\builtin kill -STOP $$; "
                + "\\builtin . /dev/fd/" + SEQUEL + "; fi; ";
    }

    /** For a run that was suspended: the shell has moved on, so bash keeps what it has and waits for its children. */
    void decline() throws IOException {
        sequel.output().write(Utf8.encode("\\builtin wait\n"));
    }

    /** Takes over from the stopped bash, which stays as a background job for as long as it has children. */
    void complete(Report report, int bash, Job job, JobTable table, Streams streams) throws IOException {
        StringBuilder script = new StringBuilder("\\builtin trap - DEBUG RETURN; IFS=' '; \\exec");
        try {
            for (int number : report.movedDescriptors()) {
                script.append(" " + number + ">&-");
                Descriptor copy = ForeignDescriptors.copy(bash, number);
                if (copy == null) {
                    streams.set(number, null);
                } else {
                    streams.keep(number, copy);
                }
            }
            script.append(" </dev/null >/dev/null 2>&1\n").append(LeftChildren.follow(report, bash, job));
            sequel.output().write(Utf8.encode(script.toString()));
        } finally {
            job.background();
        }
        if (report.get(Report.Fact.CHILDREN).isEmpty()) {
            table.awaitAny(List.of(job), false, () -> false);
            table.reported(job, job.progress());
        }
    }

    @Override
    public void close() {
        sequel.close();
    }
}
