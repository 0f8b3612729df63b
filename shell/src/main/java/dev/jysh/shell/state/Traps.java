package dev.jysh.shell.state;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The commands set with {@code trap}, by condition: {@code EXIT}, {@code ERR} or a signal's name without SIG. */
public final class Traps {
    public static final String EXIT = "EXIT";
    public static final String ERROR = "ERR";

    private final Map<String, String> commands = new LinkedHashMap<>();
    private final Queue<String> pending = new ArrayDeque<>();

    /** Sets a condition's command; an empty one ignores the signal, and null restores its usual effect. */
    public synchronized void set(String condition, @Nullable String command) {
        if (command == null) {
            commands.remove(condition);
        } else {
            commands.put(condition, command);
        }
    }

    public synchronized @Nullable String get(String condition) {
        return commands.get(condition);
    }

    public synchronized Map<String, String> all() {
        return new LinkedHashMap<>(commands);
    }

    /** Notes that a signal came. Its command runs once the present one has ended. */
    public synchronized void raise(String signal) {
        if (!pending.contains(signal)) {
            pending.add(signal);
        }
    }

    /** The command of the next signal that came; null if none waits. */
    public synchronized @Nullable String takePending() {
        while (!pending.isEmpty()) {
            String command = commands.get(pending.remove());
            if (command != null) {
                return command;
            }
        }
        return null;
    }
}
