package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.HostSignal;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.Task;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables that code sees at some point, and the task that runs it. What runs code here throws {@link PyError},
 * also for Ctrl-C and for a full stack or heap, or the host's own {@link HostSignal}.
 */
public sealed interface Scope permits Frame {
    /** For a built-in function: the scope of the code that called it on this task; null if no code did. */
    static @Nullable Scope callerOf(Task task) {
        return (Frame) task.frame();
    }

    /** The value of a variable: a local, one of an enclosing function, or a global. Null if it is unbound. */
    @Nullable
    Object find(String name);

    /** Whether a built-in or the host's fallback has this name. */
    boolean isBuiltin(String name);

    /** What a name means where no variable hides it; null if nothing. */
    @Nullable
    Object builtin(String name);

    /** Sets the nearest function's variable of this name, or else the global. */
    void assign(String name, Object value);

    /** Unbinds what {@link #assign} would set, and says whether it was bound. */
    boolean delete(String name);

    /** The names of the variables that are bound, innermost first. */
    Set<String> names();

    /** Whether the name belongs to a function, this one or an enclosing one, rather than to the globals. */
    boolean isLocal(String name);

    default boolean isUnboundLocal(String name) {
        return isLocal(name) && find(name) == null;
    }

    Task task();

    Globals globals();

    /** The same variables for another task, as when a statement's output is redirected. */
    Scope on(Task task);

    /** A copy of the variables for a subshell. The values are shared, and functions keep the globals that they had. */
    Scope child(Task task);

    /** Runs a top-level statement, and gives the value of an expression or of a hosted {@link Outcome}, else null. */
    @Nullable
    Object run(Source source, Stmt statement);
}
