package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import dev.jysh.text.Interruption;

/** Draws into pixels, two to each unit, with smooth lines. */
final class RasterCanvas implements Canvas {
    private static final int SCALE = 2;
    private static final double PEN = 1.1;

    private final int[][] rows;
    private final StrokeFont font = new StrokeFont();

    RasterCanvas(int width, int height) {
        rows = new int[height * SCALE][width * SCALE];
        rectangle(0, 0, width, height, 0xFFFFFF);
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int color) {
        pixels(x, y, width, height, new int[][] {{color}});
    }

    @Override
    public void pixels(double x, double y, double width, double height, int[][] colors) {
        int left = (int) Math.round(x * SCALE);
        int top = (int) Math.round(y * SCALE);
        int across = (int) Math.round((x + width) * SCALE) - left;
        int down = (int) Math.round((y + height) * SCALE) - top;
        for (int row = Math.max(0, top); row < Math.min(rows.length, top + down); row++) {
            int[] source = colors[(row - top) * colors.length / down];
            for (int column = Math.max(0, left); column < Math.min(rows[0].length, left + across); column++) {
                rows[row][column] = source[(column - left) * source.length / across];
            }
        }
    }

    @Override
    public void line(int color, double thickness, double... points) {
        for (int to = Math.min(2, points.length - 2); to < points.length; to += 2) {
            Interruption.check();
            int from = Math.max(0, to - 2);
            new Segment(points[from] * SCALE, points[from + 1] * SCALE, points[to] * SCALE, points[to + 1] * SCALE)
                    .paint(rows, color, thickness * SCALE / 2);
        }
    }

    @Override
    public void text(double x, double y, Anchor anchor, String text) {
        double unit = LETTER / StrokeFont.ADVANCE;
        double left = x - Screen.widthOf(text) * LETTER * anchor.ordinal() / 2;
        for (int character :
                text.codePoints().filter(c -> Screen.widthOf(c) > 0).toArray()) {
            for (double[] points : font.strokes(character)) {
                for (int i = 0; i < points.length; i += 2) {
                    points[i] = left + (points[i] + 1.5) * unit;
                    points[i + 1] = y + (points[i + 1] - StrokeFont.MIDDLE);
                }
                line(INK, PEN, points);
            }
            left += Screen.widthOf(character) * LETTER;
        }
    }

    @Override
    public byte[] encode() {
        return Png.encode(rows);
    }

    private record Segment(double x0, double y0, double x1, double y1) {
        /** Covers each pixel by how far its centre is inside the line, so the ends are round. */
        void paint(int[][] rows, int color, double radius) {
            double reach = radius + 1;
            int bottom = (int) Math.min(rows.length - 1, Math.max(y0, y1) + reach);
            for (int y = (int) Math.max(0, Math.min(y0, y1) - reach); y <= bottom; y++) {
                double above = y0 == y1 ? x0 : xAt(y - reach);
                double below = y0 == y1 ? x1 : xAt(y + reach + 1);
                int right = (int) Math.min(rows[y].length - 1, Math.max(above, below) + reach);
                for (int x = (int) Math.max(0, Math.min(above, below) - reach); x <= right; x++) {
                    double cover = radius + 0.5 - distance(x + 0.5, y + 0.5);
                    if (cover > 0) {
                        rows[y][x] = Colors.mix(rows[y][x], color, Math.min(1, cover));
                    }
                }
            }
        }

        private double xAt(double y) {
            return x0 + (x1 - x0) * Math.max(0, Math.min(1, (y - y0) / (y1 - y0)));
        }

        private double distance(double x, double y) {
            double dx = x1 - x0;
            double dy = y1 - y0;
            double square = dx * dx + dy * dy;
            double along = square == 0 ? 0 : Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / square));
            double across = x - x0 - along * dx;
            double down = y - y0 - along * dy;
            return Math.sqrt(across * across + down * down);
        }
    }
}
