package dev.jysh.jobs;

import java.util.concurrent.locks.LockSupport;

/**
 * Notices QUIT while the user has a trap on it. The JVM keeps that signal for thread dumps and will not pass it to Java
 * code, so the handler is a C function that does nothing but store its argument: {@code setlogmask}. This thread reads
 * the stored value back.
 */
final class QuitWatch extends Thread {
    private static final long INTERVAL_NANOS = 50_000_000;
    private static final int LOG_EVERYTHING = 0xff;
    private static final long SA_RESTART = 0x10000000;
    private static final int FLAGS_WORD = 17;

    private final Dispositions signals;

    QuitWatch(Dispositions signals) {
        super(null, null, "jysh-quit", 0, false);
        this.signals = signals;
        setDaemon(true);
    }

    static long[] action() {
        long[] action = SignalAction.calling(Libc.address("setlogmask"));
        action[FLAGS_WORD] = SA_RESTART;
        return action;
    }

    synchronized void look() {
        if (Libc.Rare.setlogmask(LOG_EVERYTHING) == Signals.QUIT) {
            signals.deliver(Signals.QUIT);
        }
    }

    @Override
    public void run() {
        while (!isInterrupted()) {
            look();
            LockSupport.parkNanos(INTERVAL_NANOS);
        }
    }
}
