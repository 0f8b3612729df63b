package dev.jysh.console.editor;

import dev.jysh.console.editor.Syntax.Highlight;
import dev.jysh.console.screen.Ansi;
import dev.jysh.console.screen.Canvas;
import dev.jysh.console.screen.Painter;
import dev.jysh.console.screen.Role;
import dev.jysh.console.screen.StyledText;
import dev.jysh.console.terminal.Device;
import java.util.Arrays;
import java.util.List;
import org.jline.reader.Buffer;
import org.jspecify.annotations.Nullable;

/** Shows the prompt and the input. It keeps a copy of what it shows, so that a signal's thread can show it again. */
final class LineView {
    /** Past this length, highlighting on every key would be felt. */
    private static final int LONGEST_HIGHLIGHTED = 20_000;

    private record Frame(
            String text,
            int cursor,
            List<Highlight> highlights,
            String suggestion,
            @Nullable Panel panel) {}

    private final Device terminal;
    private final Buffer buffer;
    private final Syntax syntax;
    private final Painter painter = new Painter();
    private @Nullable Look look;
    private @Nullable Frame frame;
    private boolean hasHighlighted;
    private int top;
    private boolean fresh;
    private KeyBindings.Mode mode = KeyBindings.Mode.EMACS;

    LineView(Device terminal, Buffer buffer, Syntax syntax) {
        this.terminal = terminal;
        this.buffer = buffer;
        this.syntax = syntax;
    }

    /** Starts a new picture, below any output that did not end its line. */
    synchronized void begin(Look newLook) {
        look = newLook;
        frame = null;
        top = 0;
        painter.forget();
        fresh = true;
    }

    /** Closes a picture that the user did not: the input has ended some other way. */
    synchronized void end() {
        if (frame != null) {
            terminal.write("\r\n");
            frame = null;
        }
    }

    /** Paints the same below whatever others have written meanwhile. */
    synchronized void startAgain() {
        if (frame != null) {
            painter.forget();
            fresh = true;
            repaint();
        }
    }

    synchronized boolean isShowing() {
        return frame != null;
    }

    /** With vi's keys the cursor tells the mode: a bar while inserting, and a block for commands. */
    synchronized void showMode(KeyBindings.Mode newMode) {
        if (newMode != mode) {
            mode = newMode;
            terminal.write(
                    mode == KeyBindings.Mode.EMACS
                            ? "\033[0 q"
                            : mode == KeyBindings.Mode.VI_INSERT ? "\033[6 q" : "\033[2 q");
        }
    }

    synchronized void show(String suggestion, @Nullable Panel panel) {
        String text = buffer.toString();
        frame = new Frame(text, buffer.upToCursor().length(), highlights(text), suggestion, panel);
        repaint();
    }

    /** Shows the input with a range marked instead of its syntax. */
    synchronized void showMatch(int start, int end, Panel panel) {
        frame = new Frame(buffer.toString(), start, List.of(new Highlight(start, end, Role.MATCH)), "", panel);
        repaint();
    }

    synchronized void repaint() {
        if (look != null && frame != null) {
            int rows = terminal.rows();
            Canvas canvas = draw(look, frame, terminal.columns(), rows);
            top = canvas.crop(top, rows);
            paint(canvas, "");
        }
    }

    /** Leaves the whole input in the scrollback with a note after it, and the cursor on the next line. */
    synchronized void finish(String note) {
        if (look != null) {
            String text = buffer.toString();
            // A first line that was typed ahead does not wait for the highlighter to load.
            Frame last = new Frame(text, -1, hasHighlighted ? highlights(text) : List.of(), note, null);
            paint(draw(look, last, terminal.columns(), terminal.rows()), "\r\n");
        }
        showMode(KeyBindings.Mode.EMACS);
        frame = null;
    }

    synchronized void erase() {
        showMode(KeyBindings.Mode.EMACS);
        terminal.write(painter.erase());
        frame = null;
    }

    synchronized void clearScreen() {
        terminal.write("\033[H\033[2J");
        painter.forget();
    }

    private void paint(Canvas canvas, String after) {
        // A row of blanks wraps only if the cursor was not in the first column.
        String freshLine = fresh ? undoLeftovers() + " ".repeat(terminal.columns()) + "\r\033[K" : "";
        fresh = false;
        terminal.write(freshLine + painter.paint(canvas) + after);
    }

    /** A program that was killed may have left the cursor hidden, or a colour set. */
    private String undoLeftovers() {
        return "\033[?25h" + (look != null && look.theme().hasColor() ? Ansi.RESET : "");
    }

    private List<Highlight> highlights(String text) {
        if (frame != null && frame.panel() == null && frame.text().equals(text)) {
            return frame.highlights();
        } else if (text.isEmpty() || text.length() > LONGEST_HIGHLIGHTED) {
            return List.of();
        }
        hasHighlighted = true;
        return syntax.highlight(text);
    }

    private static Canvas draw(Look look, Frame frame, int columns, int rows) {
        Canvas canvas = new Canvas(columns).add(look.input());
        int promptRow = canvas.height() - 1;
        String text = frame.text();
        Role[] roles = new Role[text.length()];
        for (Highlight highlight : frame.highlights()) {
            int end = Math.min(highlight.end(), roles.length);
            Arrays.fill(roles, Math.min(highlight.start(), end), end, highlight.role());
        }
        int start = 0;
        while (start < text.length()) {
            int end = start + 1;
            while (end < text.length() && roles[end] == roles[start] && end != frame.cursor()) {
                end++;
            }
            if (start == frame.cursor()) {
                canvas.cursor();
            }
            String style = roles[start] == null ? "" : look.theme().style(roles[start]);
            addLines(canvas, text.substring(start, end), style, look);
            start = end;
        }
        if (frame.cursor() == text.length()) {
            canvas.cursor();
        }
        addLines(canvas, frame.suggestion(), look.theme().style(Role.SUGGESTION), look);
        if (frame.cursor() < 0) {
            canvas.cursorOnLastRow();
        } else {
            // A finished line goes without, so that copying it gives just the command.
            canvas.alignRight(promptRow, look.right());
        }
        if (frame.panel() != null) {
            int height = Math.max(2, rows - canvas.height());
            for (StyledText row : frame.panel().rows(columns - 1, height, look.theme())) {
                canvas.newline().add(row.fit(columns - 1));
            }
        }
        return canvas;
    }

    private static void addLines(Canvas canvas, String text, String style, Look look) {
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                canvas.newline().add(look.continuation());
            }
            canvas.add(StyledText.of(lines[i], style));
        }
    }
}
