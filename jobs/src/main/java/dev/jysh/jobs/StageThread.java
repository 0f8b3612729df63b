package dev.jysh.jobs;

import dev.jysh.text.Interruption;

/** A {@link Stage} at work. A signal that would end a process interrupts it. */
final class StageThread extends Thread implements Part {
    /** As much as recursive code gets on the main thread; only what is used takes memory. */
    private static final long STACK_BYTES = 64L << 20;

    private final Stage stage;
    private final Job job;
    private final Changes changes;
    private volatile Progress progress = Progress.RUNNING;
    private volatile int cancelledBy = Signals.INT;

    StageThread(Stage stage, Job job, Changes changes) {
        super(null, null, "jysh-stage", STACK_BYTES);
        this.stage = stage;
        this.job = job;
        this.changes = changes;
        setDaemon(true);
    }

    @Override
    public Progress progress() {
        return progress;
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
            end = Progress.exited(stage.run());
        } catch (Interruption interruption) {
            end = Progress.killed(cancelledBy);
        } finally {
            progress = end;
            changes.announce();
        }
    }
}
