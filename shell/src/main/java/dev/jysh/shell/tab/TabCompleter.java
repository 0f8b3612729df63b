package dev.jysh.shell.tab;

import dev.jysh.profiles.Options;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Completions;
import dev.jysh.shell.complete.LineCompleter;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.ShellState;
import dev.jysh.text.Printable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs each search on a thread of its own, and waits for it no longer than the user would. */
public final class TabCompleter implements LineCompleter {
    private static final long POLL_MILLIS = 5;

    /** For so long after a Tab was given up, what its programs print still counts as the present state. */
    private static final long FRESH_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** A search that was given up, with the number of the input that it was for. */
    private record Unfinished(Programs programs, long input, long since) {}

    private final Runner runner;
    private final List<Completer> shipped;
    private final LearntLists lists;
    private @Nullable Unfinished unfinished;

    /** Takes the completers to ask, in order, after those that extensions added. */
    public TabCompleter(Runner runner, List<Completer> shipped) {
        this.runner = runner;
        this.shipped = List.copyOf(shipped);
        this.lists = new LearntLists(runner.state().session().profile().cache());
    }

    @Override
    public synchronized Completions complete(String text, int cursor, BooleanSupplier cancelled) {
        ShellState state = runner.state();
        long input = state.session().exchanges().nextNumber();
        long started = System.nanoTime();
        Unfinished earlier = unfinished;
        boolean resumes = earlier != null && earlier.input() == input && started - earlier.since() < FRESH_NANOS;
        Programs programs = earlier != null && resumes
                ? earlier.programs()
                : new Programs(
                        state.directories().current(),
                        state.environment(),
                        state.session().paths());
        FutureTask<Completions> search = new FutureTask<>(() -> new Search(runner, shipped, programs, lists)
                .offer(text.substring(0, cursor))
                .completions(text, cursor));
        Background.start(search);
        unfinished = null;
        long patience = TimeUnit.MILLISECONDS.toNanos(state.settings().get(Options.COMPLETION_DEADLINE));
        do {
            Completions answer = await(search, cursor);
            if (answer != null) {
                return answer;
            }
        } while (System.nanoTime() - started < patience && !cancelled.getAsBoolean());
        unfinished = resumes ? earlier : new Unfinished(programs, input, started);
        CompletableFuture.delayedExecutor(Programs.LIMIT.toSeconds(), TimeUnit.SECONDS, Runnable::run)
                .execute(() -> search.cancel(true));
        return Completions.none(cursor, true, "");
    }

    /** Null if the search needs longer. */
    private static @Nullable Completions await(FutureTask<Completions> search, int cursor) {
        try {
            return search.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return null;
        } catch (InterruptedException e) {
            search.cancel(true);
            Thread.currentThread().interrupt();
            return Completions.none(cursor, false, "");
        } catch (ExecutionException e) {
            String remark =
                    e.getCause() instanceof CompletionHook.Failed failed ? String.valueOf(failed.getMessage()) : "";
            return Completions.none(cursor, false, Printable.escape(remark));
        }
    }
}
