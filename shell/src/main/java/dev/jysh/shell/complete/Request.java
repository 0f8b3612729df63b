package dev.jysh.shell.complete;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The command at the cursor, and what a {@link Completer} may use to answer. Only the shell implements this. */
public interface Request {
    /**
     * The program and its arguments before the cursor's word, as the program would get them: aliases, quotes, tildes
     * and variables are resolved, and wrappers such as {@code sudo} are gone.
     */
    List<String> words();

    /** The cursor's word up to the cursor, resolved in the same way. It may be empty. */
    String word();

    /** The shell's working directory. */
    String directory();

    /** The shell's environment. */
    Map<String, String> environment();

    /**
     * The entries of the directory that a path, typed so far, lies in: every directory, and the files whose names pass
     * a test.
     */
    List<Candidate> files(String typed, Predicate<String> wanted);

    /** The shell's jobs, as {@code %1} and so on, described by their commands. */
    List<Candidate> jobs();

    /** The file that runs for a program's name, or null if there is none. */
    @Nullable
    String locate(String program);

    /**
     * Runs a program in the working directory, with no input and no terminal, and discards its error output.
     *
     * @param variables added to the program's environment
     * @return what it printed, whatever its status; empty if it could not start
     * @throws java.util.concurrent.CancellationException if it ran too long, which ends this completion
     */
    String run(List<String> command, Map<String, String> variables);

    /**
     * Lines that are slow to make, kept between shells. An empty list is not kept.
     *
     * @param name says what the lines are: {@code svn-commands}
     * @param sources files or directories; when one changes, appears or goes, the lines are made again
     */
    List<String> cached(String name, List<String> sources, Supplier<List<String>> make);

    /** Like {@link #cached}, for what is not worth waiting for: empty while it is being made in the background. */
    List<String> cachedIfReady(String name, List<String> sources, Supplier<List<String>> make);
}
