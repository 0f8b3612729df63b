package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Heat maps in rows, with one colour bar for all. Their axes count rows and columns from 0. */
final class Figure implements Chart {
    private static final int ROW_HEIGHT = 400;
    private static final int MARGIN = 48;
    private static final int BAR_HEIGHT = 56;

    private final List<List<NumberGrid>> rows;
    private final ColorScale scale;
    private final Axis range;
    private final boolean hasGaps;

    Figure(List<List<double[][]>> grids, ColorScale scale) {
        if (grids.isEmpty() || grids.stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("there is no grid to show");
        }
        this.scale = scale;
        rows = grids.stream()
                .map(row -> row.stream().map(NumberGrid::new).toList())
                .toList();
        List<NumberGrid> all = rows.stream().flatMap(List::stream).toList();
        range = scale.range(all.stream().flatMapToDouble(NumberGrid::present).summaryStatistics());
        hasGaps = all.stream().anyMatch(NumberGrid::hasGaps);
    }

    @Override
    public List<String> lines(Screen screen) {
        return new FigureText(screen, scale, range).lines(rows, hasGaps);
    }

    @Override
    public int pictureHeight() {
        return BAR_HEIGHT + rows.stream().mapToInt(Figure::height).sum();
    }

    @Override
    public void draw(Canvas canvas, double top) {
        double y = top + 16;
        for (List<NumberGrid> row : rows) {
            double x = (PICTURE_WIDTH
                            - row.stream()
                                    .mapToDouble(grid -> MARGIN + width(grid, row))
                                    .sum()
                            + MARGIN)
                    / 2;
            for (NumberGrid grid : row) {
                draw(canvas, grid, x, y, width(grid, row), height(grid, row));
                x += width(grid, row) + MARGIN;
            }
            y += height(row);
        }
        int[] ramp = IntStream.range(0, 256).map(i -> scale.color(i / 255.0)).toArray();
        canvas.pixels(250, y, 300, 14, new int[][] {ramp});
        outline(canvas, 250, y, 300, 14);
        canvas.text(242, y + 7, Canvas.Anchor.END, range.ticks().get(0).label());
        canvas.text(558, y + 7, Canvas.Anchor.START, range.ticks().get(1).label());
        if (hasGaps) {
            canvas.rectangle(690, y, 14, 14, scale.missing());
            outline(canvas, 690, y, 14, 14);
            canvas.text(710, y + 7, Canvas.Anchor.START, "missing");
        }
    }

    private void draw(Canvas canvas, NumberGrid grid, double x, double y, double width, double height) {
        double[][] shares =
                grid.shares((int) Math.min(grid.rows, 2 * height), (int) Math.min(grid.columns, 2 * width), range);
        int[][] colors = Arrays.stream(shares)
                .map(row -> Arrays.stream(row).mapToInt(scale::color).toArray())
                .toArray(int[][]::new);
        canvas.pixels(x, y, width, height, colors);
        outline(canvas, x, y, width, height);
        for (Axis.Tick tick : indexes(grid.rows, height / 36)) {
            canvas.text(x - 6, y + (tick.value() + 0.5) * height / grid.rows, Canvas.Anchor.END, tick.label());
        }
        for (Axis.Tick tick : indexes(grid.columns, width / 48)) {
            canvas.text(
                    x + (tick.value() + 0.5) * width / grid.columns,
                    y + height + 12,
                    Canvas.Anchor.MIDDLE,
                    tick.label());
        }
    }

    private static List<Axis.Tick> indexes(int count, double room) {
        return Axis.around(0, count - 1, (int) room + 1, true).ticks().stream()
                .filter(tick -> tick.value() >= 0 && tick.value() < count)
                .toList();
    }

    private static void outline(Canvas canvas, double x, double y, double width, double height) {
        canvas.line(Canvas.INK, 0.8, x, y, x + width, y, x + width, y + height, x, y + height, x, y);
    }

    /** The side of one number's square. */
    private static double side(NumberGrid grid, List<NumberGrid> row) {
        double room = (PICTURE_WIDTH - MARGIN) / (double) row.size() - MARGIN;
        return Math.min(room / grid.columns, (double) ROW_HEIGHT / grid.rows);
    }

    private static double width(NumberGrid grid, List<NumberGrid> row) {
        return Math.max(16, side(grid, row) * grid.columns);
    }

    private static double height(NumberGrid grid, List<NumberGrid> row) {
        return Math.max(16, side(grid, row) * grid.rows);
    }

    private static int height(List<NumberGrid> row) {
        return 40
                + (int) row.stream()
                        .mapToDouble(grid -> height(grid, row))
                        .max()
                        .orElse(0);
    }
}
