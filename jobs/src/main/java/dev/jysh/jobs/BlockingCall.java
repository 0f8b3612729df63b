package dev.jysh.jobs;

import dev.jysh.text.Interruption;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets {@link Thread#interrupt} wake a thread that sleeps in a system call, which then fails with EINTR.
 *
 * <p>Being a channel is the one public way to have code run when a thread is interrupted. That code sends the thread a
 * signal whose handler does nothing.
 */
final class BlockingCall extends AbstractInterruptibleChannel {
    /** A real-time signal just below the one that the JDK's own channels use for the same purpose. */
    static final int WAKE_SIGNAL = 61;

    private static final int ATTEMPTS = 500;
    private static final long PAUSE_NANOS = 200_000;

    static {
        Libc.sigaction(WAKE_SIGNAL, SignalAction.doingNothing(), null);
    }

    private final Thread caller = Thread.currentThread();
    private final long thread = Libc.pthread_self();
    private volatile boolean left;

    private BlockingCall() {}

    /** Starts a call, to be ended with {@link #leave}. Throws {@link Interruption} if the thread is interrupted. */
    static BlockingCall enter() {
        BlockingCall call = new BlockingCall();
        call.begin();
        if (call.caller.isInterrupted()) {
            call.leave();
            Thread.interrupted();
            throw new Interruption();
        }
        return call;
    }

    /** Leaves the thread's interrupt mark as it is, so that the result of a call that did finish is not lost. */
    void leave() {
        synchronized (this) {
            left = true;
        }
        try {
            end(true);
        } catch (AsynchronousCloseException interrupted) {
            caller.interrupt();
        }
    }

    @Override
    protected void implCloseChannel() {
        // A signal that lands just before the call begins wakes nothing, so it is repeated until the thread is out.
        for (int i = 0; i < ATTEMPTS && Thread.currentThread() != caller && wake(); i++) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private synchronized boolean wake() {
        return !left && Libc.pthread_kill(thread, WAKE_SIGNAL) == 0;
    }
}
