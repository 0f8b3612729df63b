package dev.jysh.shell.magic;

import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.Task;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.slist.SList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs code and commands in one shell, with one set of streams and variables. Only the shell implements this. Unless a
 * method says otherwise, a command's failure is a status and an exception in code is thrown as a {@link PyError}.
 */
public interface Runner {
    /** Text that was parsed once, to run many times. */
    interface Prepared {
        /** Runs it in the given runner, and gives the value of a final expression or magic; None if there is none. */
        Object run(Runner runner);
    }

    /** What a {@link Task} of this shell has as its host. */
    interface Provider {
        Runner runner(Task task);
    }

    /** The runner for a function of the language: the calling task's streams, with the global variables. */
    static Runner of(Task task) {
        return ((Provider) task.host()).runner(task);
    }

    ShellState state();

    Streams streams();

    Scope scope();

    Magics magics();

    /** Runs statements, each read as code or as a command, and gives the last status. */
    int run(Source source);

    /**
     * Like {@link #run}, but reports an exception on standard error instead of throwing it.
     *
     * @param keepGoing whether the statements after a failed one still run, as those of a config file do
     * @return whether there was nothing to report; the status is in {@code $?}
     */
    boolean runReporting(Source source, boolean keepGoing);

    /** Runs text as if it were part of the typed line, showing its result: what a macro and {@code %rep} do. */
    int runAsTyped(String text);

    /**
     * Runs a script with arguments of its own, and reports its errors; {@code exit} ends only it, and sets {@code $?}.
     *
     * @param sharesVariables whether it sees the user's variables, rather than starting with none
     * @return the script's variables
     */
    Map<String, Object> runScript(Source source, List<String> arguments, boolean sharesVariables);

    /** Parses statements, each to be read as code or as a command. */
    Prepared prepare(String text);

    /** Parses text that is a command line whatever it looks like, as after {@code !}. */
    Prepared prepareCommand(String text);

    /** The value of an expression. */
    Object evaluate(String expression);

    /** Runs a command line, as {@code !} does. */
    int system(String commandLine);

    /** Runs a command line, as {@code !!} does. */
    SList capture(String commandLine);

    /** Runs a line that calls a magic, and gives its value; None if it has none. */
    Object magic(String line);

    /** Runs a builtin, function or program with exactly these words, and gives its status. */
    int execute(List<String> words);

    /** Expands text into words, as a command's arguments are. */
    List<String> words(String text);

    /** All that a first word could run, with the one that it does run first. */
    List<Meaning> meanings(String word);

    /**
     * A subshell: a copy of this shell's state, in which assignments stay its own. It may be used on another thread.
     *
     * Its programs join the job that the thread is a stage of, or is assembling, if there is one.
     *
     * @param streams its descriptors, which the caller closes
     */
    Runner subshell(Streams streams);

    /**
     * Calls a hook's chain. A function that fails is reported once, and {@code $?} stays as it was.
     *
     * @return the answer, which may be None; null if no function gave one
     */
    @Nullable
    Object callHook(Hook hook, Object... arguments);
}
