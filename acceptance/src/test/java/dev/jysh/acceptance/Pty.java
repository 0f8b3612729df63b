package dev.jysh.acceptance;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program on a real pseudo-terminal, seen through tmux as its user would see it.
 *
 * <pre>{@code
 * try (Pty pty = Pty.in(home).start()) {
 *     assertThat(pty.run("echo hi")).isEqualTo("hi");
 *     pty.type("ec").keys("Tab").awaitInput("echo ");
 * }
 * }</pre>
 *
 * <p>Every {@code await} fails with the screen in its message if the condition does not come true.
 */
public final class Pty implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("pty.patience", 90));
    private static final Pattern PROMPT = Pattern.compile("\\|(\\d+)> ");

    private final Tmux tmux;
    private final Path scratch;
    private boolean hungUp;

    Pty(Tmux tmux, Path scratch) {
        this.tmux = tmux;
        this.scratch = scratch;
    }

    /** Prepares a start with this folder as the home and the working directory. */
    public static PtySetup in(Path home) {
        return new PtySetup(home);
    }

    /** Sends text byte for byte, as if typed. Enter is {@code \r}. */
    public Pty type(String text) {
        return send(text, "-r");
    }

    /** Types a line and Enter, and waits for nothing. */
    public Pty enter(String line) {
        return type(line + "\r");
    }

    /** Pastes text as a terminal does: in brackets, if the program asked for them. */
    public Pty paste(String text) {
        return send(text, "-p");
    }

    /** Presses keys by their tmux names, such as {@code Tab}, {@code Up}, {@code C-z} and {@code M-.}. */
    public Pty keys(String... names) {
        List<String> call = new ArrayList<>(List.of("send-keys"));
        call.addAll(List.of(names));
        tmux.feed(new byte[0], call);
        return this;
    }

    public Pty resize(int columns, int rows) {
        tmux.call("resize-window", "-x", "" + columns, "-y", "" + rows);
        // tmux holds back a size that follows another closely.
        String ask = "stty size <'#{pane_tty}' | grep -qx '" + rows + " " + columns + "'";
        return await(
                "the new size",
                () -> tmux.call("if-shell", ask, "display-message -p yes").contains("yes"));
    }

    /** Enters one line at an empty default prompt, waits for the next prompt, and gives what came between. */
    public String run(String line) {
        int number = awaitPrompt();
        enter(line);
        await("the prompt after " + number, () -> promptNumber() > number);
        List<String> lines = scrollback().lines().toList();
        int first = lines.size() - 1;
        while (first > 0 && !lines.get(first - 1).contains("|" + number + "> ")) {
            first--;
        }
        return String.join("\n", lines.subList(first, lines.size() - 1));
    }

    /** Waits until the cursor stands just after a default prompt, and gives that prompt's number. */
    public int awaitPrompt() {
        int[] number = new int[1];
        await("an empty prompt", () -> (number[0] = promptNumber()) > 0);
        return number[0];
    }

    /** Waits for the empty default prompt with this number. */
    public Pty awaitPrompt(int number) {
        return await("prompt " + number, () -> promptNumber() == number);
    }

    /** Waits until exactly this text stands between a default prompt and the cursor. */
    public Pty awaitInput(String text) {
        Pattern input = Pattern.compile(PROMPT.pattern() + Pattern.quote(text) + "$");
        return await(
                "the input '" + text + "'", () -> input.matcher(beforeCursor()).find());
    }

    /** Waits until the screen holds this text. */
    public Pty awaitText(String text) {
        return awaitScreen("'" + text + "'", screen -> screen.contains(text));
    }

    /** Waits until a whole line of the screen is this text, which the echo of a typed command cannot satisfy. */
    public Pty awaitLine(String line) {
        return awaitScreen("the line '" + line + "'", screen -> screen.lines().anyMatch(line::equals));
    }

    public Pty awaitScreen(String what, Predicate<String> condition) {
        return await(what, () -> condition.test(screen()));
    }

    /** Waits until the program has written this text, escape sequences included. */
    public Pty awaitRaw(String text) {
        return await("the output '" + text.replace("\033", "ESC") + "'", () -> raw().contains(text));
    }

    /** Waits until the terminal's foreground process group is led by a program of this name. */
    public Pty awaitForeground(String program) {
        return await(
                program + " in the foreground",
                () -> format("#{pane_current_command}").equals(program));
    }

    /** Waits for the program to end, and gives its status, or 128 plus the signal that killed it. */
    public int awaitExit() {
        await("the end of the program", () -> {
            // tmux can miss the signal of the program's end. Any other child's end makes it look again.
            tmux.call("run-shell", "true");
            return !format("#{pane_dead_status}#{pane_dead_signal}").isEmpty();
        });
        String status = format("#{pane_dead_status}");
        return status.isEmpty() ? 128 + Integer.parseInt(format("#{pane_dead_signal}")) : Integer.parseInt(status);
    }

    public Pty await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (long pause = 10; !condition.getAsBoolean(); pause = Math.min(pause * 3 / 2, 250)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("gave up waiting for " + what + (hungUp ? "" : "; the screen:\n" + screen()));
            }
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new AssertionError("interrupted while waiting for " + what, e);
            }
        }
        return this;
    }

    /** The visible rows, with no spaces at their ends and no empty rows at the bottom. */
    public String screen() {
        return tmux.call("capture-pane", "-p").stripTrailing();
    }

    /** The visible rows with their colours, as escape sequences. */
    public String styledScreen() {
        return tmux.call("capture-pane", "-p", "-e").stripTrailing();
    }

    /** All that was shown, also what scrolled away, with wrapped rows joined. */
    public String scrollback() {
        return tmux.call("capture-pane", "-p", "-J", "-S", "-")
                .replaceAll("(?m) +$", "")
                .stripTrailing();
    }

    /** Every byte that the program has written to the terminal. */
    public String raw() {
        try {
            return Utf8.decode(Files.readAllBytes(scratch.resolve("raw")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cursor's row up to the cursor, taking every character as one column wide. */
    public String beforeCursor() {
        List<String> rows = tmux.call("display-message", "-p", "#{cursor_x} #{cursor_y}", ";", "capture-pane", "-p")
                .lines()
                .toList();
        String[] cursor = rows.get(0).split(" ");
        int column = Integer.parseInt(cursor[0]);
        return (rows.get(1 + Integer.parseInt(cursor[1])) + " ".repeat(column)).substring(0, column);
    }

    /** Expands a tmux format, such as {@code #{pane_title}}, {@code #{pane_tty}} or {@code #{cursor_x}}. */
    public String format(String format) {
        return tmux.call("display-message", "-p", format).strip();
    }

    public long pid() {
        return Long.parseLong(format("#{pane_pid}"));
    }

    /** Closes the terminal under the program, as closing a window does. */
    public void hangUp() {
        if (!hungUp) {
            hungUp = true;
            tmux.call("kill-server");
        }
    }

    /** Hangs up, and waits for the program to go, so that it writes nothing more into the scratch home. */
    @Override
    public void close() {
        if (!hungUp) {
            Path stat = Path.of("/proc/" + pid() + "/stat");
            hangUp();
            await("the program to end after a hang-up", () -> !isRunning(stat));
        }
        try (Stream<Path> files = Files.list(scratch)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
            Files.delete(scratch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isRunning(Path stat) {
        try {
            return !Files.readString(stat).contains(") Z ");
        } catch (IOException gone) {
            return false;
        }
    }

    private int promptNumber() {
        String row = beforeCursor();
        Matcher prompt = PROMPT.matcher(row);
        return prompt.find() && row.substring(prompt.end()).isBlank() ? Integer.parseInt(prompt.group(1)) : 0;
    }

    private Pty send(String text, String pasteFlag) {
        if (!text.isEmpty()) {
            tmux.feed(Utf8.encode(text), List.of("load-buffer", "-", ";", "paste-buffer", "-d", pasteFlag));
        }
        return this;
    }
}
