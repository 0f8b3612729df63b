package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Lays heat maps out in a terminal: two coloured pixels to a character, or one shade where there is no colour. */
final class FigureText {
    private static final String SHADES = " .:-=+*#%@";
    private static final int LARGEST_ZOOM = 4;
    private static final int GAP = 2;
    private static final int NARROWEST = 12;

    private final Screen screen;
    private final ColorScale scale;
    private final Axis range;

    /** Lines that are all as wide as one another. */
    private record Panel(List<String> lines, int width) {
        String line(int index) {
            return index < lines.size() ? lines.get(index) : " ".repeat(width);
        }
    }

    FigureText(Screen screen, ColorScale scale, Axis range) {
        this.screen = screen;
        this.scale = scale;
        this.range = range;
    }

    List<String> lines(List<List<NumberGrid>> rows, boolean hasGaps) {
        List<String> lines = new ArrayList<>();
        int height = Math.max(4, (Math.min(screen.height(), 60) - 4) / rows.size() - 2);
        int mostAcross = Math.max(1, screen.width() / NARROWEST);
        for (List<NumberGrid> row : rows) {
            for (int from = 0; from < row.size(); from += mostAcross) {
                lines.addAll(sideBySide(row.subList(from, Math.min(row.size(), from + mostAcross)), height));
            }
        }
        String low = range.ticks().get(0).label();
        String high = range.ticks().get(1).label();
        int steps = Math.max(2, Math.min(isColored() ? 32 : 20, screen.width() - low.length() - high.length() - 14));
        StringBuilder bar = new StringBuilder(low + " ");
        for (int i = 0; i < steps; i++) {
            bar.append(cell(i / (steps - 1.0), i / (steps - 1.0)));
        }
        lines.add(bar + " " + high + (hasGaps ? "  " + cell(Double.NaN, Double.NaN) + " missing" : ""));
        return lines;
    }

    private List<String> sideBySide(List<NumberGrid> grids, int height) {
        int width = (Math.min(screen.width(), 200) + GAP) / grids.size() - GAP;
        List<Panel> panels =
                grids.stream().map(grid -> panel(grid, width, height)).toList();
        int tallest =
                panels.stream().mapToInt(panel -> panel.lines.size()).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < tallest; i++) {
            StringJoiner line = new StringJoiner(" ".repeat(GAP));
            for (Panel panel : panels) {
                line.add(panel.line(i));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private Panel panel(NumberGrid grid, int maxWidth, int maxHeight) {
        String lastRow = Integer.toString(grid.rows - 1);
        String lastColumn = Integer.toString(grid.columns - 1);
        int margin = lastRow.length();
        double zoom = Math.min(Math.max(1.0, maxWidth - margin - 1) / grid.columns, 2.0 * maxHeight / grid.rows);
        zoom = zoom >= 1 ? Math.min(LARGEST_ZOOM, Math.floor(zoom)) : zoom;
        int width = (int) Math.max(1, Math.round(grid.columns * zoom));
        int pixels = (int) Math.max(1, Math.round(grid.rows * zoom));
        int height = (pixels + 1) / 2;
        boolean halves = isColored() && screen.unicode();
        double[][] shares = grid.shares(halves ? pixels : height, width, range);
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            String label = y == 0 ? "0" : y == height - 1 && grid.rows > 1 ? lastRow : "";
            StringBuilder line = new StringBuilder(Screen.right(label, margin) + (screen.unicode() ? "│" : "|"));
            for (int x = 0; x < width; x++) {
                if (halves && 2 * y + 1 == pixels) {
                    line.append(screen.styled("▀", "38" + code(shares[2 * y][x])));
                } else {
                    line.append(
                            halves ? cell(shares[2 * y][x], shares[2 * y + 1][x]) : cell(shares[y][x], shares[y][x]));
                }
            }
            lines.add(line.toString());
        }
        String ends = width > lastColumn.length() + 1 && grid.columns > 1 ? Screen.right(lastColumn, width - 1) : "";
        lines.add(Screen.left(" ".repeat(margin + 1) + "0" + ends, margin + 1 + width));
        return new Panel(lines, margin + 1 + width);
    }

    private String cell(double upper, double lower) {
        if (!isColored()) {
            return Double.isNaN(upper)
                    ? "?"
                    : String.valueOf(SHADES.charAt((int) Math.round(upper * (SHADES.length() - 1))));
        }
        return screen.unicode()
                ? screen.styled("▀", "38" + code(upper) + ";48" + code(lower))
                : screen.styled(" ", "48" + code(upper));
    }

    private String code(double share) {
        return Colors.code(scale.color(share), screen);
    }

    private boolean isColored() {
        return screen.colors() != Screen.Colors.NONE;
    }
}
