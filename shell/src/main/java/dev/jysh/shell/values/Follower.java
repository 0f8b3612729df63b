package dev.jysh.shell.values;

import dev.jysh.lang.value.None;
import dev.jysh.slist.LineCollector;
import dev.jysh.slist.LineStream;
import dev.jysh.slist.OutputTooLargeException;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Collects a stream's lines, and starts to print them too once the input pauses or has gone on for long. The reading
 * thread is blocked during a pause, so a second thread keeps the time.
 */
final class Follower implements Runnable {
    private static final long PAUSE_MILLIS = 300;
    private static final int MOST_WAITS = 7;

    private final OutputStream terminal;
    private final Thread timer = new Thread(this, "follow");
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Null once the lines have become too many to keep. */
    private @Nullable LineCollector kept;

    private boolean printing;
    private boolean inputMoved;
    private @Nullable IOException failure;

    Follower(OutputStream terminal, long limit) {
        this.terminal = terminal;
        this.kept = new LineCollector(limit);
        timer.setDaemon(true);
    }

    Stages.Outcome follow(LineStream stream) throws IOException {
        try {
            for (SList lines = stream.nextLines(); lines != null; lines = stream.nextLines()) {
                accept(lines);
                if (!lines.isEmpty() && timer.getState() == Thread.State.NEW) {
                    timer.start();
                }
            }
        } finally {
            ended.countDown();
        }
        synchronized (this) {
            return new Stages.Outcome(kept == null ? None.VALUE : new SListValue(kept.toList()), printing);
        }
    }

    @Override
    public void run() {
        try {
            for (int waits = 1; !look(waits > MOST_WAITS); waits++) {
                if (ended.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Starts printing if it is time to, and says whether the timer's work is over. */
    private synchronized boolean look(boolean overdue) {
        try {
            if (ended.getCount() > 0 && (overdue || !inputMoved)) {
                startPrinting();
            }
        } catch (IOException e) {
            failure = e;
        }
        inputMoved = false;
        return printing;
    }

    private synchronized void accept(SList lines) throws IOException {
        if (failure != null) {
            throw failure;
        }
        inputMoved = true;
        if (printing) {
            print(lines);
        }
        try {
            if (kept != null) {
                kept.add(lines);
            }
        } catch (OutputTooLargeException e) {
            startPrinting();
            kept = null;
        }
    }

    private void startPrinting() throws IOException {
        if (!printing && kept != null) {
            printing = true;
            print(kept.toList());
        }
    }

    private void print(SList lines) throws IOException {
        lines.writeTo(terminal);
        terminal.flush();
    }
}
