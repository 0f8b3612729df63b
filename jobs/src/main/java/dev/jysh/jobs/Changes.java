package dev.jysh.jobs;

import dev.jysh.text.Interruption;

/**
 * Where threads wait for any process or stage to change. A waiter reads {@link #count}, looks at what it cares about,
 * and then waits for a later count, so no change slips between the look and the wait.
 */
final class Changes {
    private long count;

    synchronized long count() {
        return count;
    }

    synchronized void announce() {
        count++;
        notifyAll();
    }

    /** Throws {@link Interruption} if the thread is interrupted. */
    synchronized void awaitAfter(long seen) {
        try {
            while (count == seen) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            throw new Interruption();
        }
    }
}
