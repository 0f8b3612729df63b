package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds the job that {@code %1}, {@code %+}, {@code %-}, {@code %name} or {@code %?text} means. */
final class JobSpecs {
    static final String CURRENT = "%+";

    private JobSpecs() {}

    /** A subshell with no jobs of its own sees the shell's, so that {@code jobs | wc -l} counts them. */
    static JobTable visible(Invocation call) {
        JobTable own = call.state().jobs();
        return own.list().isEmpty() ? call.session().jobs() : own;
    }

    /** The percent sign may be left out. Throws {@link Failure} unless exactly one job fits. */
    static Job find(JobTable table, String word) {
        String spec = word.startsWith("%") ? word.substring(1) : word;
        if (spec.isEmpty() || spec.equals("%") || spec.equals("+") || spec.equals("-")) {
            List<Job> ranked = table.currentAndPrevious();
            if (ranked.isEmpty()) {
                throw new Failure("no current job");
            }
            return ranked.get(spec.equals("-") ? ranked.size() - 1 : 0);
        }
        List<Job> fitting = new ArrayList<>();
        for (Job job : table.list()) {
            if (fits(job, spec)) {
                fitting.add(job);
            }
        }
        if (fitting.isEmpty()) {
            throw new Failure(Printable.escape(word) + ": no such job");
        } else if (fitting.size() > 1) {
            List<String> numbers =
                    fitting.stream().map(job -> "%" + job.number()).toList();
            throw new Failure(Printable.escape(word) + ": more than one job fits (" + String.join(", ", numbers) + ")");
        }
        return fitting.get(0);
    }

    private static boolean fits(Job job, String spec) {
        if (Operands.isDigits(spec, 0)) {
            return job.number() == Operands.count(spec);
        }
        return spec.startsWith("?")
                ? job.text().contains(spec.substring(1))
                : job.text().startsWith(spec);
    }

    /** Acts on each word, reporting a failure and going on to the next. Gives 1 if any failed. */
    static int forEach(Invocation call, List<String> words, Action action) throws IOException {
        int status = 0;
        for (String word : words) {
            try {
                action.on(word);
            } catch (Failure failure) {
                status = call.fail(1, String.valueOf(failure.getMessage()));
            }
        }
        return status;
    }

    interface Action {
        void on(String word) throws IOException;
    }

    static JobTable controlled(Invocation call) {
        JobTable table = call.state().jobs();
        if (!table.hasControl() || call.state().isSubshell()) {
            throw new Failure("no job control: it needs an interactive shell on a terminal");
        }
        return table;
    }

    static List<Candidate> candidates(Request request) {
        List<Candidate> candidates = new ArrayList<>(request.jobs());
        candidates.add(Candidate.NO_FILES);
        return candidates;
    }
}
