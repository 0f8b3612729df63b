package dev.jysh.shell.expand;

import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Part;
import org.jspecify.annotations.Nullable;

/** All that expansion needs from the shell. */
public interface Surroundings {
    /**
     * A variable's value after as many of its accessors as apply.
     *
     * @param value null if the variable is unset
     */
    record Reached(@Nullable Value value, int accessorsUsed) {}

    /** A variable, an environment value, or a special parameter such as {@code 1} or {@code ?}; null if it is unset. */
    @Nullable
    Value parameter(String name);

    Reached reach(Part.Variable variable);

    /** The value of {@code ${…}} read as code; null if it is to be read as sh. */
    @Nullable
    Value code(Part.Braced braced);

    /** Assigns as {@code name=text} does. */
    void assign(String name, String text);

    /** What the commands of a {@code $(…)} print, without its final newlines. */
    String output(CommandList commands);

    /** Starts the commands of a {@code <(…)} or {@code >(…)}, and gives the name of the pipe's other end. */
    String processFile(Part.ProcessFile file);

    /** A user's home; null if there is no such user. */
    @Nullable
    String homeOf(String user);

    ShellState state();
}
