package dev.jysh.shell.tab;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.Hooks;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.syntax.Quoting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the functions of the {@code complete_command} hook, the only code of the user's that a Tab runs. */
final class CompletionHook {
    /** A function failed for the first time; the message is its one report. */
    static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failed(String message) {
            super(message, null, false, false);
        }
    }

    private static final PyType EVENT = PyType.<Event>of("CompletionEvent", "The command at the cursor.", members -> {
        members.property("command", "The program, without its directory.", (task, event) -> event.request.program());
        members.property(
                "words", "The words before the cursor's.", (task, event) -> PyList.copyOf(event.request.words()));
        members.property("word", "The cursor's word so far, unquoted.", (task, event) -> event.request.word());
        members.property("line", "The command up to the cursor.", (task, event) -> event.line());
        members.alias("symbol", "word");
        members.alias("text_until_cursor", "line");
    });

    private static final class Event extends PyObject {
        private final ShellRequest request;

        Event(ShellRequest request) {
            this.request = request;
        }

        String line() {
            return Quoting.line(request.words()) + " "
                    + (request.word().isEmpty() ? "" : Quoting.readable(request.word()));
        }

        @Override
        public PyType type() {
            return EVENT;
        }
    }

    private CompletionHook() {}

    /** The first answer; null if every function passes. They run in a subshell that has no terminal. */
    static @Nullable List<Candidate> ask(Runner runner, ShellRequest request) {
        Hooks hooks = runner.state().session().hooks();
        for (Object function : hooks.chain(Hook.COMPLETE_COMMAND)) {
            try (Descriptor nowhere = Descriptor.open("/dev/null", Descriptor.Mode.READ_WRITE, 0)) {
                Streams silent = new Streams(Map.of(0, nowhere, 1, nowhere, 2, nowhere));
                Task task = Context.of(runner.scope())
                        .subshell(silent, Job.Mode.BACKGROUND)
                        .scope()
                        .task();
                Object answer = Py.call(task, function, new Event(request));
                if (answer != None.VALUE) {
                    return candidates(task, answer);
                }
            } catch (PyError e) {
                if (!e.is(Hooks.TryNext.TYPE) && hooks.isFirstFailure(function)) {
                    throw new Failed("complete_command hook: " + e.getMessage());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return null;
    }

    private static List<Candidate> candidates(Task task, Object answer) {
        List<Candidate> candidates = new ArrayList<>();
        for (Object item : Py.text(answer) != null ? new Object[] {answer} : Py.toArray(task, answer)) {
            Object name = item;
            Object description = answer instanceof PyDict described ? described.get(item) : null;
            if (item instanceof PySequence pair && pair.size() == 2) {
                name = pair.get(0);
                description = pair.get(1);
            }
            String text = Py.str(name);
            Candidate candidate =
                    Candidate.of(text, description == null || description == None.VALUE ? "" : Py.str(description));
            candidates.add(text.endsWith("/") || text.endsWith("=") ? candidate.partial() : candidate);
        }
        return candidates;
    }
}
