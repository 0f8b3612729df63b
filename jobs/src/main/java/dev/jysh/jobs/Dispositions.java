package dev.jysh.jobs;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** The table behind {@link Signals}, kept in step with the kernel's. */
final class Dispositions implements SignalHandler {
    /** Stands for SIG_IGN among the handlers. */
    static final IntConsumer IGNORE = new IntConsumer() {
        @Override
        public void accept(int signal) {}
    };

    private static final int COUNT = 32;

    /** Sent to ourselves to learn that the signals before it have been dispatched. */
    private static final int MARKER = 30;

    /** ILL, BUS, FPE and SEGV, which the JVM raises in the course of its work. */
    private static final long FAULTS =
            SignalAction.bit(4) | SignalAction.bit(7) | SignalAction.bit(8) | SignalAction.bit(11);

    private static final long UNTOUCHABLE = FAULTS | SignalAction.bit(Signals.KILL) | SignalAction.bit(Signals.STOP);

    private final @Nullable IntConsumer[] own = new IntConsumer[COUNT];
    private final @Nullable IntConsumer[] traps = new IntConsumer[COUNT];
    private final long[] @Nullable [] original = new long[COUNT][];
    private final @Nullable SignalHandler[] displaced = new SignalHandler[COUNT];
    private final AtomicInteger interrupts = new AtomicInteger();
    private final Semaphore markers = new Semaphore(0);
    private volatile long ignoredAtStart;
    private volatile long ignoredByTrap;
    private volatile long caughtByTrap;
    private volatile @Nullable QuitWatch quitWatch;

    Dispositions() {
        // The JVM has already replaced the dispositions of QUIT, PIPE and XFSZ; only the launcher saw those.
        long inherited = Long.parseUnsignedLong(System.getProperty("jysh.ignoredSignals", "0"), 16) & ~UNTOUCHABLE;
        for (int signal = 1; signal < COUNT; signal++) {
            if ((inherited & SignalAction.bit(signal)) != 0) {
                SignalAction.swap(signal, SignalAction.ignoring());
            } else if (SignalAction.ignores(SignalAction.current(signal))) {
                inherited |= SignalAction.bit(signal);
            }
        }
        ignoredAtStart = inherited & (SignalAction.bit(COUNT) - 1);
        if (ignoredAtStart(Signals.CHLD)) {
            // The kernel would throw the children's statuses away.
            SignalAction.swap(Signals.CHLD, SignalAction.byDefault());
            reclaim(Signals.CHLD);
        }
    }

    /** Whether the JVM would take the signal for a fault of its own, and write a crash report. */
    static boolean crashesTheJvm(int signal) {
        return signal > 0 && (FAULTS & SignalAction.bit(signal)) != 0;
    }

    private static boolean canChange(int signal) {
        return signal > 0 && signal < COUNT && (UNTOUCHABLE & SignalAction.bit(signal)) == 0;
    }

    boolean ignoredAtStart(int signal) {
        return signal > 0 && (ignoredAtStart & SignalAction.bit(signal)) != 0;
    }

    /** Forgets that a signal was ignored at the start, for one that job control cannot do without. */
    synchronized void reclaim(int signal) {
        ignoredAtStart &= ~SignalAction.bit(signal);
    }

    long ignoredByChildren() {
        return ignoredAtStart | ignoredByTrap;
    }

    boolean isTrapped(int signal) {
        return (caughtByTrap & SignalAction.bit(signal)) != 0;
    }

    boolean hasTraps() {
        return caughtByTrap != 0;
    }

    /** How many times INT has come, to tell Ctrl-C from other causes of a thread's interrupt. */
    int interrupts() {
        return interrupts.get();
    }

    synchronized void setOwn(int signal, IntConsumer handler) {
        if (canChange(signal) && !ignoredAtStart(signal)) {
            own[signal] = handler;
            install(signal);
        }
    }

    synchronized void setTrap(int signal, @Nullable IntConsumer handler) {
        if (canChange(signal) && !ignoredAtStart(signal)) {
            long bit = SignalAction.bit(signal);
            traps[signal] = handler;
            boolean ignored = handler == IGNORE && signal != Signals.CHLD;
            ignoredByTrap = ignored ? ignoredByTrap | bit : ignoredByTrap & ~bit;
            caughtByTrap = handler != null && handler != IGNORE ? caughtByTrap | bit : caughtByTrap & ~bit;
            install(signal);
        }
    }

    private synchronized @Nullable IntConsumer handler(int signal) {
        return signal <= 0 || signal >= COUNT ? null : traps[signal] != null ? traps[signal] : own[signal];
    }

    private void install(int signal) {
        IntConsumer handler = handler(signal);
        if (original[signal] == null) {
            original[signal] = SignalAction.current(signal);
        }
        if (signal == Signals.QUIT) {
            watchQuit(handler != null && handler != IGNORE);
        }
        if (handler == null) {
            SignalHandler before = displaced[signal];
            if (before != null) {
                register(signal, before);
            }
            Libc.sigaction(signal, original[signal], null);
        } else if (handler == IGNORE) {
            SignalAction.swap(signal, signal == Signals.CHLD ? SignalAction.byDefault() : SignalAction.ignoring());
        } else if (signal == Signals.QUIT) {
            SignalAction.swap(signal, QuitWatch.action());
        } else {
            SignalHandler before = register(signal, this);
            if (displaced[signal] == null) {
                displaced[signal] = before;
            }
        }
    }

    private void watchQuit(boolean wanted) {
        QuitWatch watch = quitWatch;
        if (wanted && watch == null) {
            watch = new QuitWatch(this);
            watch.start();
            quitWatch = watch;
        } else if (!wanted && watch != null) {
            watch.interrupt();
            quitWatch = null;
        }
    }

    private static SignalHandler register(int signal, SignalHandler handler) {
        if (SignalAction.ignores(SignalAction.current(signal))) {
            // The JVM declines to handle INT, TERM and HUP while they are ignored.
            SignalAction.swap(signal, SignalAction.doingNothing());
        }
        return Signal.handle(new Signal(SignalNames.name(signal)), handler);
    }

    @Override
    public void handle(Signal signal) {
        if (!deliver(signal.getNumber()) && signal.getNumber() == MARKER) {
            markers.release();
        }
    }

    /** Runs the signal's handler on this thread; false if it has none. */
    boolean deliver(int signal) {
        IntConsumer handler = handler(signal);
        if (handler == null) {
            return false;
        }
        if (signal == Signals.INT) {
            interrupts.incrementAndGet();
        }
        handler.accept(signal);
        return true;
    }

    /**
     * Waits for the handlers of signals that have already come. The JVM starts a thread for each, so without this a
     * script could begin its next command before it learns of the Ctrl-C that ended the last one.
     */
    void settle() {
        if (handler(MARKER) != null || ignoredAtStart(MARKER)) {
            return;
        }
        synchronized (markers) {
            awaitMarker();
        }
        QuitWatch watch = quitWatch;
        if (watch != null) {
            watch.look();
        }
    }

    private void awaitMarker() {
        register(MARKER, this);
        markers.drainPermits();
        boolean interrupted = Thread.interrupted();
        Libc.kill(ThisProcess.pid(), MARKER);
        try {
            if (markers.tryAcquire(1, TimeUnit.SECONDS)) {
                joinHandlers();
            }
        } catch (InterruptedException handled) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void joinHandlers() throws InterruptedException {
        ThreadGroup system = Thread.currentThread().getThreadGroup();
        while (system.getParent() != null) {
            system = system.getParent();
        }
        Thread[] threads = new Thread[SignalNames.HIGHEST];
        for (int i = system.enumerate(threads, false) - 1; i >= 0; i--) {
            if (threads[i].getName().startsWith("SIG") && threads[i] != Thread.currentThread()) {
                threads[i].join(1000);
            }
        }
    }
}
