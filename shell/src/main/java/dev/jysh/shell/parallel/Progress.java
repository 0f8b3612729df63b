package dev.jysh.shell.parallel;

import dev.jysh.lang.value.Py;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.values.Screens;
import dev.jysh.slist.Screen;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Standard error while {@code .each} runs: the commands' own messages and, on a terminal, a bar below them. */
final class Progress implements AutoCloseable {
    private static final long QUIET_NANOS = 250_000_000;
    private static final int LONGEST_BAR = 30;

    private final OutputStream error;
    private final Tally tally;
    private final @Nullable Screen screen;
    private final long start = System.nanoTime();
    private String shown = "";

    Progress(Runner runner, Tally tally) {
        this.error = runner.streams().error();
        this.tally = tally;
        boolean watched =
                runner.streams().isTerminal(2) && !runner.state().jobs().inBackground();
        this.screen = watched
                ? Screens.of(runner.state().environment(), runner.streams().get(2))
                : null;
    }

    synchronized void update() {
        long elapsed = System.nanoTime() - start;
        if (screen != null && elapsed > QUIET_NANOS) {
            String line = line(screen, elapsed / 1e9);
            if (!line.equals(shown)) {
                send(Utf8.encode("\r" + Screen.left(line, shown.length())));
                shown = line;
            }
        }
    }

    /** Writes whole lines, so that the bar never shares one. */
    synchronized void write(byte[] text) {
        if (text.length > 0) {
            close();
            send(text);
            if (text[text.length - 1] != '\n') {
                send(new byte[] {'\n'});
            }
        }
    }

    void warn(String message) {
        write(Utf8.encode(Printable.escape("each: " + message) + "\n"));
    }

    void timedOut(Object item, double seconds) {
        warn(Py.repr(item) + " timed out after "
                + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s");
    }

    /** Takes the bar away. Spaces do it, which a dumb terminal knows too; the extra ones cover an echoed ^C. */
    @Override
    public synchronized void close() {
        if (!shown.isEmpty()) {
            send(Utf8.encode("\r" + " ".repeat(shown.length() + 2) + "\r"));
            shown = "";
        }
    }

    private String line(Screen terminal, double seconds) {
        int done = tally.finished();
        String text = " " + done + "/" + tally.size() + (tally.failed() > 0 ? ", " + tally.failed() + " failed" : "")
                + "  " + clock(seconds)
                + (done > 0 ? ", about " + clock(seconds / done * (tally.size() - done)) + " left" : "");
        int length = Math.min(LONGEST_BAR, terminal.width() / 3);
        int filled = (int) ((long) length * done / Math.max(1, tally.size()));
        String bar = terminal.unicode()
                ? "█".repeat(filled) + "░".repeat(length - filled)
                : "#".repeat(filled) + "-".repeat(length - filled);
        return terminal.clip(bar + text, terminal.width() - 3);
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole / 60 + (whole % 60 < 10 ? ":0" : ":") + whole % 60;
    }

    /** The work goes on even if its messages have nowhere to go. */
    private boolean send(byte[] bytes) {
        try {
            error.write(bytes);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
