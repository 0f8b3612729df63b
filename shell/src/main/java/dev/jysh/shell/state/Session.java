package dev.jysh.shell.state;

import dev.jysh.jobs.JobTable;
import dev.jysh.profiles.Profile;
import dev.jysh.rehash.PathIndex;
import dev.jysh.shell.complete.Completer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** What a shell shares with all its subshells. */
public final class Session {
    private final Profile profile;
    private final JobTable jobs;
    private final boolean interactive;
    private final PathIndex paths = new PathIndex();
    private final Hooks hooks = new Hooks();
    private final Exchanges exchanges = new Exchanges();
    private final List<Completer> completers = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, Object> slots = new HashMap<>();

    private final long started = System.nanoTime();

    public Session(Profile profile, JobTable jobs, boolean interactive) {
        this.profile = profile;
        this.jobs = jobs;
        this.interactive = interactive;
    }

    public Profile profile() {
        return profile;
    }

    public JobTable jobs() {
        return jobs;
    }

    /** Whether the shell takes typed lines, even if a script is running in it now. */
    public boolean interactive() {
        return interactive;
    }

    public long secondsRunning() {
        return (System.nanoTime() - started) / 1_000_000_000;
    }

    public PathIndex paths() {
        return paths;
    }

    public Hooks hooks() {
        return hooks;
    }

    public Exchanges exchanges() {
        return exchanges;
    }

    /** The completers that extensions added, which are asked before the shipped ones. Change it in place. */
    public List<Completer> completers() {
        return completers;
    }

    /** The session's one object of a class, made on first use: where a magic keeps what it must remember. */
    public synchronized <T> T slot(Class<T> kind, Supplier<T> make) {
        Object kept = slots.get(kind);
        if (kept == null) {
            kept = make.get();
            slots.put(kind, kept);
        }
        return kind.cast(kept);
    }
}
