package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.builtins.Builtins;
import dev.jysh.jobs.Descriptor;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Options;
import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import dev.jysh.shell.complete.Completions;
import dev.jysh.shell.complete.Completions.Choice;
import dev.jysh.shell.complete.LineCompleter;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shell in this process, in an empty directory of a scratch home, and the Tab key. */
abstract class AtThePrompt {
    private static final long PATIENCE_MILLIS = 60_000;

    Path home;
    Path work;
    Shell shell;
    private Map<String, String> environment;
    private Descriptor screen;
    private LineCompleter completer;

    @BeforeEach
    final void open(@TempDir Path scratch) throws IOException {
        home = scratch.toRealPath();
        work = Files.createDirectory(home.resolve("work"));
        Files.writeString(home.resolve(".gitconfig"), "[user]\nname = t\nemail = t@example.invalid\n");
        environment = Map.of("HOME", home.toString(), "PATH", "/usr/bin:/bin", "LANG", "C.UTF-8", "HGUSER", "t");
        screen = Descriptor.memory(new byte[0]);
        shell = Shell.open(new ShellSetup()
                .catalog(new Builtins())
                .environment(environment)
                .directory(work.toString())
                .descriptors(Map.of(1, screen, 2, screen)));
        shell.runner().state().settings().set(Options.COMPLETION_DEADLINE, PATIENCE_MILLIS);
        completer = Completers.forShell(shell.runner());
    }

    @AfterEach
    final void close() {
        shell.close();
        screen.close();
    }

    /** Prepares things with bash, in the directory where the shell started, and gives what that printed. */
    final String sh(String script) {
        ProcessBuilder bash = new ProcessBuilder("bash", "-ec", script).directory(work.toFile());
        bash.redirectErrorStream(true).environment().clear();
        bash.environment().putAll(environment);
        try {
            Process process = bash.start();
            process.getOutputStream().close();
            String output = Utf8.decode(process.getInputStream().readAllBytes());
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final void run(String text) {
        assertThat(shell.run(text)).as(() -> text + "\n" + printed()).isZero();
    }

    final String evaluate(String expression) {
        return Py.str(shell.runner().evaluate(expression));
    }

    /** The line after one Tab at its end. */
    final String tab(String line) {
        return tab(line, "");
    }

    final String tab(String before, String after) {
        Completions found = complete(before + after, before.length());
        List<Choice> choices = found.choices();
        String inserted =
                choices.size() == 1 ? choices.get(0).text() + choices.get(0).ending() : found.common();
        return before.substring(0, found.start()) + inserted + (before + after).substring(found.end());
    }

    /** The menu's labels with their descriptions, in order. */
    final Map<String, String> menu(String line) {
        Map<String, String> menu = new LinkedHashMap<>();
        complete(line, line.length()).choices().forEach(choice -> menu.put(choice.label(), choice.description()));
        return menu;
    }

    final List<String> labels(String line) {
        return List.copyOf(menu(line).keySet());
    }

    final Completions complete(String line, int cursor) {
        return complete(line, cursor, () -> false);
    }

    final Completions complete(String line, int cursor, BooleanSupplier keyPressed) {
        String before = printed();
        Completions found = completer.complete(line, cursor, keyPressed);
        assertThat(printed()).as("what a Tab prints").isEqualTo(before);
        return found;
    }

    static void await(BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
        while (!condition.getAsBoolean()) {
            assertThat(end - System.nanoTime()).as("patience left").isPositive();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }

    private String printed() {
        try {
            return Utf8.decode(screen.readAll());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
