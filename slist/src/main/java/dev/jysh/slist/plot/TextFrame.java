package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.util.ArrayList;
import java.util.List;

/** The axes of a plot in a terminal, and the room between them. */
final class TextFrame {
    private static final int WIDEST = 100;
    private static final int TALLEST = 16;

    final Axis y;
    final int rows;
    final int columns;
    private final Screen screen;
    private final int margin;

    /** A frame for a range of values, so tall that each tick has a row of its own. */
    TextFrame(Screen screen, double min, double max, boolean whole) {
        this.screen = screen;
        int room = Math.max(6, Math.min(TALLEST, screen.height() - 7));
        Axis sparse = Axis.around(min, max, room / 3 + 1, whole);
        Axis dense = Axis.around(min, max, (room + 1) / 2, whole);
        y = dense.high() - dense.low() < sparse.high() - sparse.low() ? dense : sparse;
        int steps = y.ticks().size() - 1;
        rows = Math.max(1, (room - 1) / steps) * steps + 1;
        margin = y.widestLabel();
        columns = Math.max(2, Math.min(WIDEST, screen.width()) - margin - 3);
    }

    /** The rows of a drawing, from the top, with the axes around them. The x axis spans {@code used} columns. If the drawing is one row short, that axis is its last row, so that bars stand on it. */
    List<String> around(List<String> drawing, Axis x, int used) {
        List<String> lines = new ArrayList<>();
        int perTick = (rows - 1) / (y.ticks().size() - 1);
        for (int row = 0; row < drawing.size(); row++) {
            boolean tick = row % perTick == 0;
            String label = tick ? y.ticks().get((rows - 1 - row) / perTick).label() : "";
            String edge = tick ? pick("┤", "+") : pick("│", "|");
            lines.add((Screen.right(label, margin) + " " + edge + drawing.get(row)).stripTrailing());
        }
        StringBuilder rule = new StringBuilder(pick("─", "-").repeat(used));
        String labels = "";
        for (Axis.Tick tick : x.ticks()) {
            int column = (int) Math.min(used - 1, x.share(tick.value()) * used);
            int width = Screen.widthOf(tick.label());
            int start = Math.max(0, Math.min(margin + 2 + column - width / 2, screen.width() - width));
            if (labels.isEmpty() || start > Screen.widthOf(labels)) {
                labels = Screen.left(labels, start) + tick.label();
                rule.replace(column, column + 1, pick("┬", "+"));
            }
        }
        lines.add(Screen.right(drawing.size() < rows ? y.ticks().get(0).label() : "", margin) + " " + pick("└", "+")
                + rule);
        lines.add(labels);
        return lines;
    }

    /** A line that names the x axis, under its middle. */
    String caption(String name) {
        String text = screen.clip(name, columns);
        return " ".repeat(margin + 2 + (columns - Screen.widthOf(text)) / 2) + text;
    }

    private String pick(String unicode, String ascii) {
        return screen.unicode() ? unicode : ascii;
    }
}
