package dev.jysh.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** What the tables of a shell and of its subshells share: the terminal, and which job each thread is working in. */
final class Supervisor {
    /** Linux never gives out a process id this high. */
    static final int FIRST_STAND_IN_PID = 1 << 22;

    private final Changes changes = new Changes();
    private final InheritableThreadLocal<@Nullable Job> enclosing = new InheritableThreadLocal<>();
    private final AtomicInteger standInPids = new AtomicInteger(FIRST_STAND_IN_PID);
    private final List<Job> awaited = new ArrayList<>();
    private volatile @Nullable ControllingTerminal terminal;
    private volatile @Nullable Thread frozen;
    private @Nullable SpawnExecutor executor;

    Job begin(JobTable table, String text, Job.Mode mode) {
        stayIfFrozen();
        Job around = enclosing.get();
        ProcessGroup group = around != null && mode != Job.Mode.BACKGROUND && around.acceptsNested()
                ? around.group()
                : new ProcessGroup(mode, terminal, executor(), changes);
        Job job = new Job(table, this, text, mode, group, around);
        enclosing.set(job);
        return job;
    }

    boolean inBackground() {
        Job around = enclosing.get();
        return around != null && !around.group().isForeground();
    }

    void freeze(Thread thread) {
        frozen = thread;
    }

    void stayIfFrozen() {
        while (frozen == Thread.currentThread()) {
            Thread.interrupted();
            LockSupport.park();
        }
    }

    void setEnclosing(@Nullable Job job) {
        enclosing.set(job);
    }

    synchronized SpawnExecutor executor() {
        if (executor == null) {
            executor = new SpawnExecutor();
        }
        return executor;
    }

    Changes changes() {
        return changes;
    }

    /** Null without job control. */
    @Nullable
    ControllingTerminal terminal() {
        return terminal;
    }

    void setTerminal(@Nullable ControllingTerminal taken) {
        terminal = taken;
    }

    int nextStandInPid() {
        return standInPids.getAndIncrement();
    }

    synchronized void setAwaited(Job job, boolean inProgress) {
        if (inProgress) {
            awaited.add(job);
        } else {
            awaited.remove(job);
        }
    }

    /** The jobs that have the foreground and that some thread is waiting for. */
    synchronized List<Job> awaited() {
        List<Job> foreground = new ArrayList<>();
        for (Job job : awaited) {
            if (!job.isNested() && job.group().isForeground()) {
                foreground.add(job);
            }
        }
        return foreground;
    }
}
