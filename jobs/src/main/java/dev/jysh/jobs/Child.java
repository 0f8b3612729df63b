package dev.jysh.jobs;

import dev.jysh.text.Interruption;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A process that this shell started. Its streams are the descriptors of its {@link Launch}, so it has none here. */
final class Child extends Process implements Part {
    private static final int WUNTRACED = 2;
    private static final int WCONTINUED = 8;

    /** The status of a child that something else in this JVM has reaped. */
    private static final int LOST = 127;

    private final int id;
    private final boolean leadsGroup;
    private volatile Progress progress = Progress.RUNNING;
    private volatile @Nullable BooleanSupplier pauses;

    Child(int id, boolean leadsGroup) {
        this.id = id;
        this.leadsGroup = leadsGroup;
    }

    int id() {
        return id;
    }

    @Override
    public long pid() {
        return id;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    /** Sleeps until the process stops, continues or ends. One thread at a time may call this, and must then report. */
    Progress nextChange() {
        int[] status = new int[1];
        while (true) {
            BlockingCall call = BlockingCall.enter();
            int changed = Libc.waitpid(id, status, WUNTRACED | WCONTINUED);
            int errno = changed < 0 ? Libc.errno() : 0;
            call.leave();
            if (errno != SystemFailure.EINTR) {
                return changed < 0 ? Progress.exited(LOST) : Progress.of(status[0]);
            }
        }
    }

    void pauseIf(@Nullable BooleanSupplier condition) {
        pauses = condition;
    }

    /** Whether it has stopped itself by agreement with the shell, which is no concern of the user's. */
    boolean isPaused() {
        BooleanSupplier condition = pauses;
        return progress.isStopped()
                && progress.signal() == Signals.STOP
                && condition != null
                && condition.getAsBoolean();
    }

    synchronized void report(Progress change) {
        progress = change;
    }

    /** Notes a CONT at once, so that a wait that follows does not mistake the old stop for a new one. */
    synchronized void presumeContinued() {
        if (progress.isStopped()) {
            progress = Progress.RUNNING;
        }
    }

    @Override
    public int waitFor() throws InterruptedException {
        try {
            while (!progress.isDone()) {
                report(nextChange());
            }
        } catch (Interruption interruption) {
            destroy();
            Libc.waitpid(id, new int[1], 0);
            report(Progress.killed(Signals.KILL));
            throw new InterruptedException();
        }
        return progress.status();
    }

    @Override
    public int exitValue() {
        if (!progress.isDone()) {
            throw new IllegalThreadStateException("process " + id + " has not ended");
        }
        return progress.status();
    }

    @Override
    public void destroy() {
        if (!progress.isDone()) {
            Libc.kill(leadsGroup ? -id : id, Signals.KILL);
        }
    }

    @Override
    public OutputStream getOutputStream() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public InputStream getInputStream() {
        return InputStream.nullInputStream();
    }

    @Override
    public InputStream getErrorStream() {
        return InputStream.nullInputStream();
    }
}
