package dev.jysh.jobs;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Frees a {@code posix_spawn} that Ctrl-Z has caught. The caller of that function sleeps until the child has run
 * {@code exec}, so a child that is stopped between taking the terminal and that moment would hold the shell for ever.
 *
 * <p>A thread looks a few times a second while programs are being started, and sleeps otherwise. A spawn pays for it
 * with two writes to memory.
 */
final class SpawnGuard extends Thread {
    private static final long INTERVAL_NANOS = 100_000_000;
    private static final int P_PGID = 2;
    private static final int STOPPED_WITHOUT_WAITING = 0x01000003;
    private static final int SIGINFO_WORDS = 32;
    private static final int SIGINFO_PID = 4;

    private final int terminal;
    private final AtomicBoolean intervened = new AtomicBoolean();

    /** Odd while a spawn is under way. Only the foreground's spawns count, and those come one at a time. */
    private volatile long steps;

    private volatile boolean asleep;
    private volatile boolean dismissed;

    SpawnGuard(int terminal) {
        super(null, null, "jysh-spawn-guard", 0, false);
        this.terminal = terminal;
        setDaemon(true);
    }

    synchronized void enter() {
        steps = steps + 1 | 1;
        if (asleep) {
            LockSupport.unpark(this);
        }
    }

    /** True if a stop was undone, which the caller should now repeat. */
    synchronized boolean leave() {
        steps = (steps | 1) + 1;
        return intervened.getAndSet(false);
    }

    void dismiss() {
        dismissed = true;
        LockSupport.unpark(this);
    }

    @Override
    public void run() {
        while (!dismissed) {
            long before = steps;
            LockSupport.parkNanos(INTERVAL_NANOS);
            if (steps == before && before % 2 == 1) {
                continueIfStopped();
            } else if (steps == before) {
                asleep = true;
                if (steps == before && !dismissed) {
                    LockSupport.park();
                }
                asleep = false;
            }
        }
    }

    private void continueIfStopped() {
        int group = Libc.tcgetpgrp(terminal);
        int[] stopped = new int[SIGINFO_WORDS];
        if (group > 0
                && Libc.Rare.waitid(P_PGID, group, stopped, STOPPED_WITHOUT_WAITING) == 0
                && stopped[SIGINFO_PID] != 0) {
            intervened.set(true);
            Libc.kill(-group, Signals.CONT);
        }
    }
}
