package dev.jysh.jobs;

import dev.jysh.text.Interruption;
import java.util.ArrayDeque;
import java.util.Queue;

/** A {@link Stage} at work. A signal that would end a process interrupts it. */
final class StageThread extends Thread implements Part {
    /** As much as recursive code gets on the main thread; only what is used takes memory. */
    private static final long STACK_BYTES = 64L << 20;

    private final Queue<Stage> work = new ArrayDeque<>(1);
    private final Job job;
    private final Changes changes;
    private volatile Progress progress = Progress.RUNNING;
    private volatile int cancelledBy = Signals.INT;

    StageThread(Stage stage, Job job, Changes changes) {
        super(null, null, "jysh-stage", STACK_BYTES);
        work.add(stage);
        this.job = job;
        this.changes = changes;
        setDaemon(true);
    }

    @Override
    public Progress progress() {
        return progress;
    }

    ProcessGroup group() {
        return job.group();
    }

    void cancel(int signal) {
        cancelledBy = signal;
        interrupt();
    }

    @Override
    public void run() {
        Progress end = Progress.exited(1);
        try {
            job.encloseThisThread();
            // Taken out, because an ended job is remembered and must not keep the stage's variables alive.
            end = Progress.exited(work.remove().run());
        } catch (Interruption interruption) {
            end = Progress.killed(cancelledBy);
        } finally {
            progress = end;
            changes.announce();
        }
    }
}
