package dev.jysh.jobs;

import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;

/** One wait for a job in the foreground, with the rules for what Ctrl-Z and Ctrl-C mean meanwhile. */
final class ForegroundWait {
    private final Job job;
    private final ProcessGroup group;
    private final Changes changes;
    private final boolean refusesToStop;
    private final Dispositions signals = Signals.table();
    private final int interruptsBefore = signals.interrupts();
    private boolean threadInterrupted;
    private boolean passedOn;

    ForegroundWait(Job job, ProcessGroup group, Changes changes, boolean refusesToStop) {
        this.job = job;
        this.group = group;
        this.changes = changes;
        this.refusesToStop = refusesToStop;
    }

    Outcome run() {
        boolean stopped = waitForEndOrStop();
        List<Progress> parts = new ArrayList<>(job.parts().size());
        boolean diedOfInterrupt = false;
        for (Part part : job.parts()) {
            parts.add(part.progress());
            diedOfInterrupt |= part.progress().signal() == Signals.INT;
        }
        if (signals.hasTraps() || (diedOfInterrupt && !group.isControlled() && !threadInterrupted)) {
            signals.settle();
            threadInterrupted |= Thread.interrupted();
        }
        if (group.wasInterrupted() && !job.isNested() && signals.isTrapped(Signals.INT)) {
            // The terminal sent it to the job alone, but the user's trap expects it.
            signals.deliver(Signals.INT);
        }
        // As in bash, a script goes on after a program that took Ctrl-C as a key of its own, as an editor does.
        boolean absorbed = !diedOfInterrupt && childrenSawTheSameSignal() && !job.isCancelled() && !job.isNested();
        return new Outcome(parts, stopped, group.wasInterrupted() || (threadInterrupted && !absorbed));
    }

    private boolean waitForEndOrStop() {
        // One process is the common case, and is waited for on this thread with no hand-off.
        Child only = job.parts().size() == 1 && job.parts().get(0) instanceof Child c && !group.isWatched(c) ? c : null;
        if (only == null) {
            job.watchAll();
        }
        while (true) {
            long seen = changes.count();
            Progress progress = job.progress();
            if (progress.isDone()) {
                return false;
            } else if (job.paused() != null || (progress.isStopped() && acceptsStop())) {
                return true;
            }
            if (group.wasInterrupted() && !passedOn) {
                passedOn = true;
                job.cancelStages(Signals.INT);
            }
            try {
                if (only == null) {
                    changes.awaitAfter(seen);
                } else {
                    group.follow(only);
                }
            } catch (Interruption interruption) {
                passInterruptOn();
            }
        }
    }

    private boolean acceptsStop() {
        if (!group.isControlled() || !group.isForeground()) {
            return false;
        } else if (refusesToStop) {
            job.trySignal(Signals.CONT);
            return false;
        }
        // A nested job sleeps through the stop, which the outer job's wait reports.
        return !job.isNested();
    }

    private void passInterruptOn() {
        threadInterrupted = true;
        boolean signalledAlready = job.isCancelled() || childrenSawTheSameSignal();
        job.cancelStages(Signals.INT);
        if (!signalledAlready) {
            for (Part part : job.parts()) {
                if (part instanceof Child child && !child.progress().isDone()) {
                    Libc.kill(child.id(), Signals.INT);
                }
            }
        }
    }

    /** Without job control the children share the shell's group, so the terminal's INT reaches them by itself. */
    private boolean childrenSawTheSameSignal() {
        return !group.isControlled() && signals.interrupts() != interruptsBefore;
    }
}
