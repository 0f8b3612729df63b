package dev.jysh.builtins.config;

import dev.jysh.shell.state.Session;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The files of the configuration that are running now, innermost first. */
public final class Loading {
    private final Deque<String> files = new ConcurrentLinkedDeque<>();
    private final AtomicInteger failures = new AtomicInteger();

    private Loading() {}

    public static Loading of(Session session) {
        return session.slot(Loading.class, new Supplier<>() {
            @Override
            public Loading get() {
                return new Loading();
            }
        });
    }

    public boolean isActive() {
        return !files.isEmpty();
    }

    /** Counts a file that had an error. */
    void fail() {
        failures.incrementAndGet();
    }

    int failures() {
        return failures.get();
    }

    Deque<String> files() {
        return files;
    }
}
