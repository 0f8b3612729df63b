package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.EnvironmentBlock;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.Launch;
import dev.jysh.jobs.Outcome;
import dev.jysh.jobs.Progress;
import dev.jysh.jobs.Stage;
import dev.jysh.shell.bridge.BashRun;
import dev.jysh.shell.bridge.Script;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.shell.syntax.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A job as it is put together. It is begun only when something needs it, so a builtin costs none. */
final class Assembly implements AutoCloseable {
    private final ShellState state;
    private final JobTable table;
    private final String text;
    private final Job.Mode mode;
    private final List<BashRun> runs = new ArrayList<>();

    /** The parts that are a {@code >(…)}: the job waits for them, but they have no say in its status. */
    private final Set<Integer> silentParts = new HashSet<>();

    private @Nullable Job job;
    private int parts;
    private boolean detaches;

    Assembly(Context context, String text, Job.Mode mode) {
        state = context.state();
        table = state.jobs();
        this.text = text;
        this.mode = mode;
    }

    Job job() {
        if (job == null) {
            job = table.begin(text, mode);
        }
        return job;
    }

    boolean isBegun() {
        return job != null;
    }

    boolean isBackground() {
        return mode == Job.Mode.BACKGROUND;
    }

    /** For {@code exec}, whose substitutions outlive the command. */
    void detachProcessFiles() {
        detaches = true;
    }

    boolean detachesProcessFiles() {
        return detaches;
    }

    void settle(int status) {
        job().settle(status);
        parts++;
    }

    void launch(Launch launch, Context context, Excerpt place) {
        context.streams().settle();
        context.scope().globals().library().flushFiles();
        Programs.start(job(), launch, context, place);
        parts++;
    }

    /** Starts the system shell. The run is closed with this assembly unless it is {@linkplain #release released}. */
    BashRun launch(Script script, Context context, BashRun.@Nullable Owner owner, Excerpt place) throws IOException {
        BashRun run = new BashRun(script, context.variables(), context.streams(), owner, state.inCondition());
        runs.add(run);
        EnvironmentBlock environment = run.environment().block();
        String directory = context.state().directories().current();
        launch(
                new Launch(
                        run.program(),
                        run.words(),
                        environment,
                        run.descriptors(),
                        directory,
                        context.state().umask()),
                context,
                place);
        return run;
    }

    void release(BashRun run) {
        runs.remove(run);
    }

    /** Starts work on a thread, in a subshell whose streams are closed when it ends. */
    void start(Context subshell, Stage work) {
        job().start(new Subshell(subshell, work));
        parts++;
    }

    /** Starts the commands of a process substitution, and gives the pipe's other end. */
    Descriptor startProcessFile(Context shell, Part.ProcessFile file) throws IOException {
        Streams streams = shell.streams().duplicate();
        Descriptor.Pipe pipe = Descriptor.pipe();
        streams.keep(file.written() ? 0 : 1, file.written() ? pipe.reader() : pipe.writer());
        Context subshell = shell.subshell(streams);
        if (file.written() && !detaches) {
            silentParts.add(parts);
            start(subshell, () -> new Lists(subshell, Results.printed()).run(file.body()));
            return pipe.writer();
        }
        // It shares the job's group, and so the terminal, but is not waited for: grep -m1 x <(tail -f log) must end.
        Job.Mode own = detaches || isBackground() ? Job.Mode.BACKGROUND : Job.Mode.CAPTURE;
        if (!detaches) {
            job();
        }
        try (Assembly beside = new Assembly(shell, text, own)) {
            new PipelineStages(subshell, Results.printed()).addDetached(file.body(), beside);
            beside.job().background();
            table.disown(beside.job());
        }
        return file.written() ? pipe.writer() : pipe.reader();
    }

    Outcome await() {
        state.setAwaited(job());
        Outcome outcome = job().await();
        state.setAwaited(null);
        List<Progress> counted = new ArrayList<>();
        for (int i = 0; i < outcome.parts().size(); i++) {
            if (!silentParts.contains(i)) {
                counted.add(outcome.parts().get(i));
            }
        }
        return new Outcome(counted, outcome.stopped(), outcome.interrupted());
    }

    @Override
    public void close() {
        if (job != null) {
            job.close();
        }
        for (BashRun run : runs) {
            run.close();
        }
    }
}
