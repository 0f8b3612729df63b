package dev.jysh.lang.value;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One thread's evaluation, passed to every call. A pipeline stage, a subshell or a background job has its own. */
public final class Task {
    private final Host host;
    private final AtomicBoolean attention;
    private int depth = 1;
    private int recursionLimit = 1000;
    private @Nullable PyException handling;
    private @Nullable Object frame;

    public Task(Host host) {
        this.host = host;
        attention = host.attention();
    }

    public Host host() {
        return host;
    }

    /** Gives the host its turn, if it has asked for one. */
    public void attendToHost() {
        if (attention.get()) {
            host.attend();
        }
    }

    /** Counts a call that starts; {@link #leave()} must follow unless this throws RecursionError. */
    public void enter() {
        if (depth >= recursionLimit) {
            throw Errors.recursion();
        }
        depth++;
    }

    public void leave() {
        depth--;
    }

    /** The evaluator's record of the code that is running; null if none is. */
    public @Nullable Object frame() {
        return frame;
    }

    /** Notes the code that runs now, and gives what ran before. */
    public @Nullable Object switchTo(@Nullable Object running) {
        Object before = frame;
        frame = running;
        return before;
    }

    public int recursionLimit() {
        return recursionLimit;
    }

    public void setRecursionLimit(int limit) {
        recursionLimit = limit;
    }

    /** The exception that an {@code except} or {@code finally} block is dealing with now. */
    public @Nullable PyException handling() {
        return handling;
    }

    public void setHandling(@Nullable PyException exception) {
        handling = exception;
    }
}
