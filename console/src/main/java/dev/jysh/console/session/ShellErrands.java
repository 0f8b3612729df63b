package dev.jysh.console.session;

import dev.jysh.builtins.history.Editor;
import dev.jysh.completers.Completers;
import dev.jysh.console.editor.Draft;
import dev.jysh.console.editor.Errands;
import dev.jysh.console.editor.Look;
import dev.jysh.console.prompt.UserCode;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.profiles.Options;
import dev.jysh.shell.complete.LineCompleter;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.ShellState;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the editor needs done, in a shell. */
public final class ShellErrands implements Errands {
    private final Runner runner;
    private final UserCalls calls;
    private final Announcer announcer;
    private @Nullable LineCompleter completer;

    public ShellErrands(Runner runner, UserCalls calls, Announcer announcer) {
        this.runner = runner;
        this.calls = calls;
        this.announcer = announcer;
    }

    @Override
    public Look look() {
        return announcer.prompt();
    }

    @Override
    public LineCompleter completer() {
        if (completer == null) {
            completer = Completers.forShell(runner);
        }
        return completer;
    }

    @Override
    public @Nullable String suggest(String start) {
        ShellState state = runner.state();
        return state.settings().get(Options.EDITOR_SUGGEST)
                ? state.session()
                        .profile()
                        .history()
                        .suggest(start, state.directories().current())
                : null;
    }

    @Override
    public @Nullable String edit(String text) {
        String folder = runner.state().environment().getOrDefault("TMPDIR", "/tmp");
        try {
            Path file = Files.createTempFile(runner.state().directories().resolve(folder), "jysh-edit-", ".jysh");
            Files.write(file, Utf8.encode(text + "\n"));
            int status = calls.guarded(() -> new Editor(runner).edit(file, 0));
            if (status > 128) {
                // A suspended editor is still at work on the file.
                calls.accept("the editor was stopped; its text is in " + Printable.escape(OsPath.text(file)));
                return null;
            }
            String edited = Utf8.decode(Files.readAllBytes(file)).stripTrailing();
            Files.delete(file);
            return status == 0 ? edited : null;
        } catch (IOException e) {
            calls.accept("cannot keep a draft in " + Printable.escape(folder) + ": " + IoFailure.reason(e));
        } catch (UserCode.Failure e) {
            calls.accept("cannot run the editor: " + e.getMessage());
        }
        return null;
    }

    @Override
    public Draft call(OptionFunction function, Draft draft) {
        String problem = "a key's function must give a text, a text and a position, or None";
        try {
            Object answer = calls.call(function, draft.text(), (long) draft.cursor());
            Object[] parts = answer instanceof PyTuple pair ? pair.toArray() : new Object[] {answer, Long.MAX_VALUE};
            String text = parts.length == 2 ? Py.text(parts[0]) : null;
            if (answer instanceof None) {
                return draft;
            } else if (text != null && parts[1] instanceof Long cursor) {
                return new Draft(text, (int) Math.max(0, Math.min(cursor, text.codePointCount(0, text.length()))));
            }
        } catch (UserCode.Failure e) {
            problem = e.getMessage();
        }
        calls.accept(Options.EDITOR_KEYS.name() + ": " + problem);
        return draft;
    }
}
