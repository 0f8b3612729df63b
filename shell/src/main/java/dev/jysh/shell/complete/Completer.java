package dev.jysh.shell.complete;

import java.util.List;

/**
 * Knows the arguments of a program. A jar given to {@code %load_ext} provides its own through
 * {@link java.util.ServiceLoader}.
 *
 * <p>It runs off the prompt's thread, and may go on after the user has stopped waiting. Whatever it throws counts as
 * having nothing to offer.
 */
public interface Completer {
    /** Whether this completes the arguments of a program, named without its directory. */
    boolean completes(String program);

    /**
     * What may stand at the cursor, unquoted. The shell picks those that match what is typed, sorts and quotes them.
     * If none matches, it offers files, unless the list holds {@link Candidate#NO_FILES}.
     */
    List<Candidate> complete(Request request);
}
