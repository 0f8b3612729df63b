package dev.jysh.jobs;

/** A process that one of a job's own started. Only its parent can learn its status, and so must pass it on. */
public final class Grandchild implements Part {
    private final Changes changes;
    private volatile Progress progress = Progress.RUNNING;

    Grandchild(Changes changes) {
        this.changes = changes;
    }

    /** Only the first call counts. */
    public synchronized void ended(int status) {
        if (!progress.isDone()) {
            progress = Progress.exited(status);
            changes.announce();
        }
    }

    @Override
    public Progress progress() {
        return progress;
    }
}
