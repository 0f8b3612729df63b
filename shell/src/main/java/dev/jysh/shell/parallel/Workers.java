package dev.jysh.shell.parallel;

import dev.jysh.text.Interruption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Some threads that take numbered tasks in order until none is left. */
final class Workers implements Runnable {
    private static final long TICK_MILLIS = 25;

    private final Children children;
    private final int count;
    private final Work work;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean stopped;

    interface Work {
        void run(int index) throws IOException;
    }

    /** The tasks run their commands through {@code children}. */
    Workers(Children children, int count, Work work) {
        this.children = children;
        this.count = count;
        this.work = work;
    }

    /**
     * Does all the tasks, and calls {@code tick} on this thread now and then. If a task throws or this thread is
     * interrupted, the commands are cancelled, and have ended before this throws.
     */
    void complete(int threadCount, Runnable tick) throws IOException {
        try {
            for (int i = 0; i < Math.min(threadCount, count); i++) {
                threads.add(thread(this, "each"));
                threads.get(i).start();
            }
            for (Thread thread : threads) {
                while (thread.isAlive() && failure.get() == null) {
                    thread.join(TICK_MILLIS);
                    children.watch();
                    tick.run();
                }
            }
        } catch (InterruptedException e) {
            throw new Interruption();
        } finally {
            stop();
        }
        rethrow(failure.get());
    }

    @Override
    public void run() {
        try {
            for (int index = next.getAndIncrement(); index < count && !stopped; index = next.getAndIncrement()) {
                work.run(index);
            }
        } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            stopped = true;
        }
    }

    static Thread thread(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Throws what another thread threw, if anything. */
    static void rethrow(@Nullable Throwable thrown) throws IOException {
        if (thrown instanceof IOException exception) {
            throw exception;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void stop() {
        stopped = true;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                children.cancel();
                children.watch();
                Thread.interrupted();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
            }
        }
    }
}
