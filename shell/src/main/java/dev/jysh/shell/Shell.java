package dev.jysh.shell;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Signals;
import dev.jysh.lang.lib.interop.JavaValues;
import dev.jysh.lang.syntax.Source;
import dev.jysh.shell.engine.Core;
import dev.jysh.shell.engine.DirectoryWatch;
import dev.jysh.shell.engine.Display;
import dev.jysh.shell.engine.Ending;
import dev.jysh.shell.engine.InputLines;
import dev.jysh.shell.engine.Interpreter;
import dev.jysh.shell.engine.TypedLine;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.magic.ScriptFile;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.reading.Outline;
import dev.jysh.shell.reading.Setting;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Lists;
import dev.jysh.shell.sh.ExitGuard;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Traps;
import dev.jysh.text.Interruption;
import dev.jysh.text.IoFailure;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A running shell. Its methods report errors on its standard error and give an exit status; none throws for what the
 * text does. Use it from one thread at a time, and interrupt that thread for Ctrl-C.
 *
 * <pre>{@code
 * try (Shell shell = Shell.open(new ShellSetup())) {
 *     shell.set("pattern", "java");
 *     shell.run("found = !ps -e\nfound = found.grep(pattern)");
 *     Object found = shell.get("found");
 * }
 * }</pre>
 */
public final class Shell implements AutoCloseable {
    private final Core core;
    private final Context context;
    private final ShellState state;
    private Ending ending = Ending.FINISHED;
    private boolean closed;

    private Shell(ShellSetup setup) {
        state = setup.state();
        core = new Core(setup.magics(), state, setup.streams());
        context = core.root();
        state.directories().listen(new DirectoryWatch(context));
    }

    public static Shell open(ShellSetup setup) {
        Shell shell = new Shell(setup);
        if (shell.state.directories().ownsProcess()) {
            ProcessSignals.install(shell, Thread.currentThread());
        }
        return shell;
    }

    /** Runs statements as a script does. */
    public int run(String text) {
        return run(new Source("<input>", text));
    }

    /** The same for text with a name, such as a {@link ScriptFile}. */
    public int run(Source script) {
        return run(script, Setting.SCRIPT);
    }

    /** Runs statements and prints the value of a final expression plainly, as {@code jysh -c} does. */
    public int runAndPrint(String text) {
        return run(new Source("<input>", text), Setting.VALUED);
    }

    private int run(Source source, Setting setting) {
        ending = Ending.of(context, new Interpreter(context, setting), source);
        return status();
    }

    /** Runs an input as the prompt does: it enters the history, its result is shown and kept, and hooks hear of it. */
    public int runTyped(String text) {
        ending = new TypedLine(context).run(text) ? Ending.EXITED : Ending.FINISHED;
        return status();
    }

    /** Runs standard input to its end: as typed lines if the shell is interactive, otherwise as a script. */
    public int runInput() {
        Descriptor input = context.streams().get(0);
        boolean typed = state.session().interactive();
        try {
            InputLines lines = input == null ? null : new InputLines(input, context);
            while (lines != null && ending != Ending.EXITED && (typed || ending == Ending.FINISHED)) {
                for (String notice : typed ? beforePrompt() : List.<String>of()) {
                    context.streams().warn(notice);
                }
                String piece = lines.next(typed);
                if (piece == null) {
                    break;
                } else if (typed) {
                    runTyped(piece);
                } else {
                    run(new Source("<stdin>", "\n".repeat(lines.linesBefore()) + piece));
                }
            }
        } catch (IOException e) {
            context.complain("standard input: " + IoFailure.reason(e));
            state.setStatus(1);
        } catch (Interruption interruption) {
            ending = Ending.INTERRUPTED;
            state.setStatus(128 + Signals.INT);
        }
        return status();
    }

    /** Runs waiting traps and the {@code pre_prompt} hooks, and gives the news of jobs, a line each. */
    public List<String> beforePrompt() {
        Thread.interrupted();
        try {
            Lists.runPendingTraps(context);
        } catch (ShellExit exit) {
            state.setStatus(exit.status());
            ending = exit.endsPrompt() ? Ending.EXITED : ending;
        } catch (Interruption interruption) {
            state.setStatus(128 + Signals.INT);
        }
        runner().callHook(Hook.PRE_PROMPT);
        return state.jobs().takeNotices();
    }

    /** For Ctrl-D: gives whether the shell may end now. The first try with stopped jobs only warns of them. */
    public boolean mayExit() {
        return ExitGuard.allows(runner(), false);
    }

    /** Whether the last text ran {@code exit}. */
    public boolean exited() {
        return ending == Ending.EXITED;
    }

    /** Whether Ctrl-C ended the last script, so that a process that is the shell's own should die of it. */
    public boolean interrupted() {
        return ending == Ending.INTERRUPTED;
    }

    /** {@code $?}. */
    public int status() {
        return state.status();
    }

    /** A variable's value, with lists and dicts as Java's; null if it is unset or None. */
    public @Nullable Object get(String name) {
        Object value = context.scope().find(name);
        return value == null ? null : JavaValues.toJava(context.scope().task(), value);
    }

    /** Sets a variable. Text, numbers, lists and maps become the language's; any other object keeps its methods. */
    public void set(String name, @Nullable Object value) {
        context.scope().assign(name, JavaValues.fromJava(value));
    }

    /** How a text would be read at the prompt now. */
    public Outline outline(String text) {
        return Outline.of(text, runner());
    }

    /** Sets where results are shown. Without this they go to standard output, after {@code <1>}. */
    public void setDisplay(Display display) {
        core.setDisplay(display);
    }

    /** The shell's state and variables, and finer ways to run things in it. */
    public Runner runner() {
        return context.runner();
    }

    /** Runs the {@code EXIT} trap, which may change the {@link #status()}, and the {@code shutdown} hooks. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        int status = status();
        String farewell = state.traps().get(Traps.EXIT);
        state.traps().set(Traps.EXIT, null);
        if (farewell != null) {
            Interpreter interpreter = new Interpreter(context, Setting.SCRIPT);
            if (Ending.of(context, interpreter, new Source("<trap>", farewell)) != Ending.EXITED) {
                state.setStatus(status);
            }
        }
        runner().callHook(Hook.SHUTDOWN);
        if (!state.session().interactive() && !interrupted()) {
            awaitStages();
        }
        context.scope().globals().library().flushFiles();
        context.streams().close();
        state.jobs().close();
    }

    /** Closes the shell and ends the process. The lock keeps the shell's own thread from exiting first. */
    synchronized void dieOf(int signal, Thread running) {
        if (running != Thread.currentThread()) {
            state.jobs().freeze(running);
        }
        if (state.session().interactive()) {
            state.jobs().hangUp();
        }
        ending = Ending.INTERRUPTED;
        try {
            close();
        } finally {
            Signals.dieOf(signal);
        }
    }

    /** A builtin in the background is a thread, which unlike a program would end with the script. */
    private void awaitStages() {
        try {
            state.jobs().awaitStages();
        } catch (Interruption interruption) {
            ending = Ending.INTERRUPTED;
        }
    }
}
