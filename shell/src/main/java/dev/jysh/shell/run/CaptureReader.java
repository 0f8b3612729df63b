package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.Signals;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.profiles.Options;
import dev.jysh.shell.state.ShellState;
import dev.jysh.slist.OutputTooLargeException;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Reads a capture's pipe while the thread that made it runs the commands. Past the limit it interrupts that thread. */
final class CaptureReader extends Thread {
    private static final int CHUNK = 8192;

    /** One string cannot be much larger, whatever the option says. */
    private static final long MOST_TEXT = 1L << 30;

    private final Thread owner = Thread.currentThread();
    private final Descriptor pipe;
    private final ShellState producer;
    private final long limit;
    private final boolean asLines;
    private volatile @Nullable Object output;
    private volatile @Nullable PyError failure;

    CaptureReader(Descriptor pipe, ShellState producer, long limit, boolean asLines) {
        super("jysh-capture");
        this.pipe = pipe;
        this.producer = producer;
        this.limit = limit;
        this.asLines = asLines;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            output = asLines ? SList.read(pipe.input(), limit) : text();
        } catch (OutputTooLargeException e) {
            fail(tooLarge(e.isOverLimit()));
        } catch (OutOfMemoryError e) {
            fail(tooLarge(false));
        } catch (IOException e) {
            fail(Errors.os(e));
        } catch (Interruption abandoned) {
            return;
        } finally {
            pipe.close();
        }
    }

    private @Nullable String text() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] chunk = new byte[CHUNK];
        for (int count = pipe.read(chunk, 0, CHUNK); count >= 0; count = pipe.read(chunk, 0, CHUNK)) {
            if (bytes.size() + count > Math.min(limit, MOST_TEXT)) {
                fail(tooLarge(limit <= MOST_TEXT));
                return null;
            }
            bytes.write(chunk, 0, count);
        }
        return Utf8.decode(bytes.toByteArray());
    }

    private PyError tooLarge(boolean overLimit) {
        String cause = overLimit
                ? "passed the limit of " + limit + " bytes (option " + Options.CAPTURE_LIMIT.name() + ")"
                : "does not fit in memory";
        return Errors.of(Errors.MEMORY_ERROR, "the captured output " + cause + "; the command was stopped");
    }

    /** An interrupt alone would not do: a loop in bash goes on when its program dies of the closed pipe instead. */
    private void fail(PyError error) {
        failure = error;
        owner.interrupt();
        Job job = producer.awaited();
        if (job != null) {
            job.trySignal(Signals.TERM);
        }
    }

    /** Waits for the end of the output, which a background process may hold open. */
    Object result() {
        try {
            join();
        } catch (InterruptedException e) {
            throw new Interruption();
        }
        if (failure != null) {
            throw new Interruption();
        }
        return Objects.requireNonNull(output);
    }

    /** Stops reading, and gives what to throw: the reason for the interruption, if it was this thread's. */
    RuntimeException abandon(Interruption interruption) {
        interrupt();
        while (isAlive()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            Thread.interrupted();
        }
        Thread.interrupted();
        return failure != null ? failure : interruption;
    }
}
