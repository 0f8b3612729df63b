package dev.jysh.shell.parallel;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.Signals;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Runs things in subshells that are away from the terminal, and passes on what they write. Any thread may use it. */
final class Children implements AutoCloseable {
    private static final int CHUNK = 8192;

    private final Runner parent;
    private final Descriptor nothing;
    private final Set<Child> running = ConcurrentHashMap.newKeySet();
    private final ExecutorService readers = Executors.newCachedThreadPool(work -> Workers.thread(work, "each-reader"));
    private volatile boolean cancelled;

    /** What to do in a subshell. It gives the exit status. */
    interface Body {
        int run(Runner subshell);
    }

    /** How a command ended: with a status of its own, or early for a cause. */
    record Ending(int status, Child.@Nullable Cause cause) {}

    Children(Runner runner) throws IOException {
        nothing = Descriptor.open("/dev/null", Descriptor.Mode.READ, 0);
        runner.streams().settle();
        parent = runner.subshell(new Streams(Map.of()));
    }

    /** A subshell with no output, for expanding words. */
    Runner scratch() {
        return subshell(new Streams(Map.of(0, nothing)));
    }

    /**
     * Runs something with no input, and returns once it and its output have ended.
     *
     * @param timeout in seconds, or 0 for none
     * @throws Interruption if it was {@linkplain #cancel cancelled}
     */
    Ending run(Body body, double timeout, OutputStream out, OutputStream err) throws IOException {
        Streams streams = new Streams(Map.of(0, nothing));
        List<Future<?>> reading = new ArrayList<>(2);
        int status = 128 + Signals.INT;
        Child.Cause cause;
        try (Job job = parent.state().jobs().begin("each", Job.Mode.BACKGROUND)) {
            Child child = new Child(job, timeout);
            running.add(child);
            try {
                reading.add(connect(streams, 1, out));
                reading.add(connect(streams, 2, err));
                status = statusOf(body, subshell(streams));
                streams.close();
                for (Future<?> reader : reading) {
                    await(reader);
                }
            } finally {
                streams.close();
                running.remove(child);
                cause = child.release();
            }
        }
        if (cause == Child.Cause.CANCELLED) {
            throw new Interruption();
        }
        return new Ending(status, cause);
    }

    /** Ends the commands that are overdue or cancelled. The thread that waits for the others calls this often. */
    void watch() {
        for (Child child : running) {
            child.watch(cancelled);
        }
    }

    /** Makes {@link #watch} end every command from now on. */
    void cancel() {
        cancelled = true;
    }

    @Override
    public void close() {
        readers.shutdownNow();
        nothing.close();
    }

    private synchronized Runner subshell(Streams streams) {
        return parent.subshell(streams);
    }

    private static int statusOf(Body body, Runner subshell) {
        try {
            return body.run(subshell);
        } catch (ShellExit exit) {
            return exit.status();
        } catch (Interruption interruption) {
            return 128 + Signals.INT;
        }
    }

    private Future<?> connect(Streams streams, int number, OutputStream sink) throws IOException {
        Descriptor.Pipe pipe = Descriptor.pipe();
        streams.keep(number, pipe.writer());
        return readers.submit(new Reader(pipe.reader(), sink));
    }

    /** Something that the command left behind may hold the pipe open, and then only an interrupt ends the wait. */
    private static void await(Future<?> reader) throws IOException {
        try {
            reader.get();
        } catch (InterruptedException e) {
            reader.cancel(true);
        } catch (ExecutionException e) {
            Workers.rethrow(e.getCause());
        }
    }

    /** Closes the pipe however it ends, so that a writer is never left blocked. */
    private record Reader(Descriptor pipe, OutputStream sink) implements Callable<Boolean> {
        @Override
        public Boolean call() throws IOException {
            try (pipe) {
                byte[] bytes = new byte[CHUNK];
                for (int count = pipe.read(bytes, 0, CHUNK); count >= 0; count = pipe.read(bytes, 0, CHUNK)) {
                    sink.write(bytes, 0, count);
                }
                return true;
            }
        }
    }
}
