package dev.jysh.shell.state;

import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.SignalNames;
import dev.jysh.jobs.Signals;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The commands set with {@code trap}, by condition: {@code EXIT}, {@code ERR} or a signal's name without SIG. */
public final class Traps {
    public static final String EXIT = "EXIT";
    public static final String ERROR = "ERR";

    private final Map<String, String> commands = new LinkedHashMap<>();
    private final Queue<String> pending = new ArrayDeque<>();
    private final AtomicBoolean anyPending = new AtomicBoolean();
    private final @Nullable JobTable jobs;
    private @Nullable Traps inherited;

    /** Traps that get no signals, for an embedded shell. */
    Traps() {
        jobs = null;
    }

    /** The traps of the process's own shell. A signal ends a wait for these jobs. */
    Traps(JobTable jobs) {
        this.jobs = jobs;
    }

    /** No traps. Until one is set they are still listed as the parent's, so that {@code saved=$(trap)} works. */
    Traps forSubshell() {
        Traps own = new Traps();
        own.inherited = this;
        return own;
    }

    /** Sets a condition's command; an empty one ignores the signal, and null restores its usual effect. */
    public synchronized void set(String condition, @Nullable String command) {
        int signal = jobs == null || condition.equals(EXIT) ? 0 : SignalNames.number(condition);
        if (Signals.ignoredAtStart(signal)) {
            return;
        }
        inherited = null;
        if (command == null) {
            commands.remove(condition);
            Signals.untrap(signal);
        } else if (command.isEmpty()) {
            commands.put(condition, command);
            Signals.ignore(signal);
        } else {
            commands.put(condition, command);
            Signals.trap(signal, number -> raise(condition));
        }
    }

    public synchronized @Nullable String get(String condition) {
        return commands.get(condition);
    }

    synchronized Map<String, String> all() {
        return new LinkedHashMap<>(commands);
    }

    /** What {@code trap} lists. */
    public synchronized Map<String, String> shown() {
        return inherited == null ? all() : inherited.shown();
    }

    /** Notes that a signal came. Its command runs once the present one has ended. */
    private synchronized void raise(String signal) {
        if (!pending.contains(signal)) {
            pending.add(signal);
        }
        anyPending.set(true);
        if (jobs != null) {
            jobs.wake();
        }
    }

    /** Set while a signal's command may be waiting. A loop can afford to read it at every turn. */
    public AtomicBoolean anyPending() {
        return anyPending;
    }

    /** The number of the first signal whose command has yet to run; 0 if there is none. */
    public synchronized int pendingSignal() {
        return pending.isEmpty() ? 0 : SignalNames.number(pending.element());
    }

    /** The command of the next signal that came; null if none waits. */
    public synchronized @Nullable String takePending() {
        while (!pending.isEmpty()) {
            String command = commands.get(pending.remove());
            if (command != null) {
                return command;
            }
        }
        anyPending.set(false);
        return null;
    }
}
