package dev.jysh.shell.tab;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work that the prompt must be free to walk away from. */
final class Background {
    private Background() {}

    static void start(FutureTask<?> work) {
        Thread thread = new Thread(work, "jysh-completion");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the work, and ends this search if that failed. */
    static <T> T result(FutureTask<T> work) {
        try {
            return work.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }
}
