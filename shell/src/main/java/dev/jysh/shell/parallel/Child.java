package dev.jysh.shell.parallel;

import dev.jysh.jobs.Job;
import dev.jysh.jobs.Signals;
import dev.jysh.jobs.SystemFailure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One command at work, as a background job of its own. The thread that made it runs it; another calls {@link #watch}
 * now and then, which is what ends it early.
 */
final class Child {
    /** How long its processes have between TERM and KILL. */
    private static final long GRACE_NANOS = 1_000_000_000;

    /** Why it was ended early. */
    enum Cause {
        TIMEOUT,
        /** It tried to read the terminal, as for a password, and would wait for ever. */
        TERMINAL,
        CANCELLED
    }

    private final Thread owner = Thread.currentThread();
    private final long start = System.nanoTime();
    private final Job job;
    private final double timeout;
    private final List<ProcessHandle> offspring = new ArrayList<>();
    private @Nullable Cause cause;
    private long endedAt;
    private boolean released;

    /** The timeout is in seconds, or 0 for none. */
    Child(Job job, double timeout) {
        this.job = job;
        this.timeout = timeout;
    }

    synchronized void watch(boolean cancelled) {
        long now = System.nanoTime();
        if (released) {
            return;
        } else if (cause == null) {
            boolean late = timeout > 0 && now - start > timeout * 1e9;
            cause = cancelled ? Cause.CANCELLED : late ? Cause.TIMEOUT : job.isStopped() ? Cause.TERMINAL : null;
            if (cause != null) {
                endedAt = now;
                signal(Signals.TERM);
                owner.interrupt();
            }
        } else if (now - endedAt > GRACE_NANOS) {
            signal(Signals.KILL);
            owner.interrupt();
        }
    }

    /** For the owner, at the end: kills what is left of a command that was ended early, and says why it was. */
    synchronized @Nullable Cause release() {
        released = true;
        if (cause != null) {
            signal(Signals.KILL);
            Thread.interrupted();
        }
        return cause;
    }

    /** Without job control there is no process group to signal, and a descendant may have left it anyway. */
    private void signal(int signal) {
        for (int id : job.processIds()) {
            ProcessHandle.of(id).ifPresent(process -> process.descendants().forEach(offspring::add));
        }
        try {
            job.signal(signal);
        } catch (SystemFailure refused) {
            // It runs as another user, as under sudo; all that is left is to wait for it.
            return;
        }
        offspring.forEach(signal == Signals.KILL ? ProcessHandle::destroyForcibly : ProcessHandle::destroy);
    }
}
