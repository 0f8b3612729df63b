package dev.jysh.console;

import org.jspecify.annotations.Nullable;

/**
 * Gives memory back to the system after a large capture. The JVM shrinks its heap only in a full collection, and an
 * idle shell allocates too little ever to cause one.
 */
final class HeapTrimmer implements Runnable {
    private static final long SMALL_HEAP = 64 << 20;
    private static final long LEAST_WAIT_MILLIS = 2000;

    /** The wait is this many times the last pause, so that a heap full of live objects is seldom collected. */
    private static final int PAUSES_TO_WAIT = 50;

    private volatile long pauseMillis;
    private @Nullable Thread waiting;

    /** Collects a large heap in a while, unless another command ends first. */
    void afterCommand() {
        if (waiting != null) {
            waiting.interrupt();
            waiting = null;
        }
        if (Runtime.getRuntime().totalMemory() > SMALL_HEAP) {
            waiting = new Thread(this, "heap trimmer");
            waiting.setDaemon(true);
            waiting.start();
        }
    }

    @Override
    public void run() {
        try {
            Thread.sleep(Math.max(LEAST_WAIT_MILLIS, PAUSES_TO_WAIT * pauseMillis));
        } catch (InterruptedException stillBusy) {
            return;
        }
        long start = System.nanoTime();
        System.gc();
        pauseMillis = (System.nanoTime() - start) / 1_000_000;
    }
}
