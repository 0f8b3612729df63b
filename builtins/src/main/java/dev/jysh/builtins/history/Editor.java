package dev.jysh.builtins.history;

import dev.jysh.lang.value.None;
import dev.jysh.profiles.Options;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.Environment;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.OsPath;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The user's text editor. */
public final class Editor {
    private final Runner runner;

    public Editor(Runner runner) {
        this.runner = runner;
    }

    /**
     * Edits a file through the {@code editor} hook, or else with the configured command, and gives the status.
     *
     * @param line where to start; 0 leaves it to the editor
     */
    public int edit(Path file, int line) {
        String name = OsPath.text(file);
        Object answer = runner.callHook(Hook.EDITOR, name, line > 0 ? (Object) (long) line : None.VALUE);
        if (answer != null) {
            return answer instanceof Long status ? status.intValue() : 0;
        }
        // As for git, the setting is a command line, and the file is added to it as data.
        String call = command() + (line > 0 ? " +" + line + " " : " ") + Quoting.always(name);
        // In a capture or a pipe, the editor still needs the screen.
        boolean diverted = !runner.streams().isTerminal(1) && runner.streams().isTerminal(2);
        return runner.system(diverted ? call + " >&2" : call);
    }

    private String command() {
        Environment environment = runner.state().environment();
        return Stream.of(
                        runner.state().settings().get(Options.EDITOR),
                        environment.getOrDefault("VISUAL", ""),
                        environment.getOrDefault("EDITOR", ""))
                .filter(command -> !command.isBlank())
                .findFirst()
                .orElse("vi");
    }
}
