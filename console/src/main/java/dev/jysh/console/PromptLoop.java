package dev.jysh.console;

import dev.jysh.console.editor.InputReader;
import dev.jysh.console.editor.KeyConfiguration;
import dev.jysh.console.editor.LineEditor;
import dev.jysh.console.editor.PlainReader;
import dev.jysh.console.prompt.Prompts;
import dev.jysh.console.session.Announcer;
import dev.jysh.console.session.ResultDisplay;
import dev.jysh.console.session.ShellErrands;
import dev.jysh.console.session.ShellSyntax;
import dev.jysh.console.session.UserCalls;
import dev.jysh.console.terminal.Device;
import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Signals;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.profiles.ColorScheme;
import dev.jysh.shell.Shell;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jspecify.annotations.Nullable;

/** Prompts, reads and runs until the user leaves. */
final class PromptLoop implements IntConsumer {
    /** After this many faults in a row the editor is given up, so that the user still has a shell. */
    private static final int MOST_FAULTS = 3;

    private final Shell shell;
    private final ShellState state;
    private final Streams streams;
    private final UserCalls calls;
    private final Prompts prompts;
    private final ShellSyntax syntax;
    private final Device device;
    private final Announcer announcer;
    private final ShellErrands errands;
    private final HeapTrimmer heap = new HeapTrimmer();
    private volatile @Nullable LineEditor editor;
    private int faults;

    private PromptLoop(Shell shell, UserCalls calls, Prompts prompts, Device device) {
        this.shell = shell;
        this.calls = calls;
        this.prompts = prompts;
        this.device = device;
        state = shell.runner().state();
        streams = shell.runner().streams();
        syntax = new ShellSyntax(shell, calls);
        announcer = new Announcer(state, prompts, device);
        errands = new ShellErrands(shell.runner(), calls, announcer);
    }

    /** Gives the status to exit with. The caller closes the shell. With no terminal, lines are read with no prompts. */
    static int run(Shell shell) {
        Streams streams = shell.runner().streams();
        UserCalls calls = new UserCalls(shell.runner());
        Prompts prompts = new Prompts(shell.runner().state(), calls, calls);
        shell.setDisplay(new ResultDisplay(streams, prompts));
        Descriptor input = streams.get(0);
        // The prompt stays on the terminal even when both outputs are sent elsewhere.
        Descriptor output = streams.get(streams.isTerminal(2) ? 2 : streams.isTerminal(1) ? 1 : 0);
        if (input == null || output == null || !input.isTerminal()) {
            return shell.runInput();
        }
        return new PromptLoop(shell, calls, prompts, new Device(input, output)).loop();
    }

    private int loop() {
        takeTerminal();
        while (true) {
            for (String notice : shell.beforePrompt()) {
                streams.warn(notice);
            }
            if (shell.exited() || !exchange()) {
                break;
            }
        }
        editor = null;
        if (device.isGone()) {
            state.jobs().hangUp();
            state.setStatus(128 + Signals.HUP);
        }
        return shell.status();
    }

    /** Takes one input and runs it. Tells whether to go on. */
    private boolean exchange() {
        String input;
        try {
            input = reader().read(state.session().exchanges().takeNextInput());
            faults = 0;
        } catch (UserInterruptException | Interruption dropped) {
            state.setStatus(128 + Signals.INT);
            prompts.after(0, 0);
            return true;
        } catch (EndOfFileException ended) {
            return !device.isGone() && !shell.mayExit();
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError fault) {
            calls.reportFault(fault);
            return ++faults < 2 * MOST_FAULTS;
        }
        if (input.isBlank()) {
            prompts.after(0, 0);
            return true;
        }
        announcer.starting(input);
        long start = System.nanoTime();
        int status = shell.runTyped(input);
        prompts.after(status, (System.nanoTime() - start) / 1_000_000);
        announcer.ended(status);
        heap.afterCommand();
        return !shell.exited();
    }

    private InputReader reader() throws IOException {
        if (ColorScheme.isDumb(state.environment()) || faults >= MOST_FAULTS) {
            return new PlainReader(streams.input(), device, syntax, errands);
        }
        LineEditor current = editor;
        if (current == null) {
            KeyConfiguration keys = new KeyConfiguration(state.settings(), state.environment(), calls);
            current = new LineEditor(
                    device, syntax, errands, keys, state.session().profile().history());
            editor = current;
        }
        return current;
    }

    private void takeTerminal() {
        Signals.handle(Signals.WINCH, this);
        Signals.handle(Signals.CONT, this);
        Descriptor input = streams.get(0);
        if (input != null && state.directories().ownsProcess() && !state.jobs().hasControl()) {
            try {
                state.jobs().control(input);
            } catch (SystemFailure e) {
                streams.warn("jysh: no job control in this shell: " + e.getMessage());
            }
        }
    }

    @Override
    public void accept(int signal) {
        LineEditor current = editor;
        if (current != null && signal == Signals.WINCH) {
            current.resized();
        } else if (current != null) {
            current.resumed();
        }
    }
}
