package dev.jysh.acceptance;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a {@link Pty} starts: by default {@code bin/jysh} at 80 by 24, in a scratch home, with a bare environment. */
public final class PtySetup {
    /** The checkout. Maven runs a module's tests in that module's folder. */
    public static final Path PROJECT = Path.of("").toAbsolutePath().getParent();

    private final Path home;
    private final Map<String, String> environment = new LinkedHashMap<>();
    private List<String> command = List.of(PROJECT.resolve("bin/jysh").toString());
    private Path directory;
    private int columns = 80;
    private int rows = 24;

    PtySetup(Path home) {
        this.home = home;
        this.directory = home;
        String javaHome = System.getProperty("java.home");
        environment.put("HOME", home.toString());
        environment.put("JYSH_DIR", home.resolve(".jysh").toString());
        environment.put("JAVA_HOME", javaHome);
        environment.put("PATH", "/usr/bin:/bin:/usr/sbin:/sbin");
        environment.put("USER", System.getProperty("user.name"));
        environment.put("LANG", "C.UTF-8");
        environment.put("TERM", "xterm-256color");
    }

    public PtySetup size(int newColumns, int newRows) {
        columns = newColumns;
        rows = newRows;
        return this;
    }

    public PtySetup env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public PtySetup unset(String name) {
        environment.remove(name);
        return this;
    }

    public PtySetup directory(Path start) {
        directory = start;
        return this;
    }

    /** Adds arguments to the command. */
    public PtySetup args(String... arguments) {
        command = new ArrayList<>(command);
        command.addAll(List.of(arguments));
        return this;
    }

    /** Runs another program instead of {@code bin/jysh}. */
    public PtySetup command(String... words) {
        command = List.of(words);
        return this;
    }

    /** Writes a file under the home. */
    public PtySetup file(String name, String text) {
        write(home.resolve(name), text);
        return this;
    }

    /** Writes the default profile's {@code config.jysh}. */
    public PtySetup config(String... lines) {
        return file(".jysh/profile_sh/config.jysh", String.join("\n", lines) + "\n");
    }

    /** Starts the command and waits for its first prompt, which must have the default shape. */
    public Pty start() {
        Pty pty = launch();
        try {
            pty.awaitPrompt();
        } catch (AssertionError e) {
            pty.close();
            throw e;
        }
        return pty;
    }

    /** Starts the command and waits for nothing. */
    public Pty launch() {
        Path scratch;
        try {
            scratch = Files.createTempDirectory("jysh-pty");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        write(scratch.resolve("start"), startScript());
        write(scratch.resolve("raw"), "");
        write(scratch.resolve("tmux.conf"), """
                set -g status off
                set -g remain-on-exit on
                set -gq remain-on-exit-format ''
                set -g history-limit 20000
                set -s escape-time 0
                """);
        Tmux tmux = new Tmux(scratch.resolve("socket"), scratch.resolve("tmux.conf"));
        List<String> call = new ArrayList<>(List.of("new-session", "-d", "-x", "" + columns, "-y", "" + rows));
        call.addAll(List.of("/bin/sh", scratch.resolve("start").toString(), ";"));
        call.addAll(List.of("pipe-pane", "cat >>" + quote(scratch.resolve("raw").toString())));
        tmux.feed(new byte[0], call);
        return new Pty(tmux, scratch);
    }

    /** A script, so that the words reach the program byte for byte whatever this JVM's locale is. */
    private String startScript() {
        StringBuilder script = new StringBuilder("cd " + quote(directory.toString()) + " && exec env -i");
        environment.forEach((name, value) -> script.append(' ').append(quote(name + "=" + value)));
        command.forEach(word -> script.append(' ').append(quote(word)));
        return script.append('\n').toString();
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, Utf8.encode(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
