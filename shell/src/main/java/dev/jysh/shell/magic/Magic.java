package dev.jysh.shell.magic;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import java.io.IOException;
import java.util.List;

/**
 * A command that runs inside the shell: a magic, or one of sh's builtins. A jar given to {@code %load_ext} provides its
 * own through {@link java.util.ServiceLoader}. One instance serves every call, on any thread.
 */
public interface Magic {
    /** The name, without a percent sign. */
    String name();

    /** What it does, in one line. */
    String summary();

    /** What {@code %name?} shows. */
    default String help() {
        return summary();
    }

    /**
     * Whether it takes the rest of its line as typed, as {@link Invocation#line()}, instead of expanded words. Pipes and
     * redirections after it are then part of that text.
     */
    default boolean takesRawLine() {
        return false;
    }

    /** Whether its arguments are patterns for something other than files, and so are never globbed. */
    default boolean takesPatterns() {
        return false;
    }

    /**
     * Does the work, and gives the exit status: 2 for misuse. The shell reports an {@link IOException}, or an exception
     * of the language, under this magic's name.
     */
    int run(Invocation call) throws IOException;

    /** What may stand at the cursor among its arguments. With no answer, the shell offers files. */
    default List<Candidate> complete(Request request) {
        return List.of();
    }
}
