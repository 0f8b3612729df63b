package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.util.ArrayList;
import java.util.List;

/** Character cells to draw lines in: eight Braille dots to a cell, or in ASCII one mark. */
final class DotGrid {
    private static final String MARKS = "*+ox#@";
    private static final int BRAILLE = 0x2800;

    /** The bit of each dot, by its row and then its column. */
    private static final int[][] BITS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    private final Screen screen;
    private final boolean braille;
    private final int[][] dots;
    private final int[][] owners;

    /** Several series without colour can be told apart only by their marks. */
    DotGrid(Screen screen, int rows, int columns, int seriesCount) {
        this.screen = screen;
        braille = screen.unicode() && (seriesCount == 1 || screen.colors() != Screen.Colors.NONE);
        dots = new int[rows][columns];
        owners = new int[rows][columns];
    }

    /** Joins two points, each given as shares of the width and the height. 0 and 1 are the middles of the end rows. */
    void line(int series, double x0, double y0, double x1, double y1) {
        double width = 2.0 * dots[0].length - 1;
        double height = 4.0 * (dots.length - 1);
        int steps = (int) Math.ceil(Math.max(Math.abs(x1 - x0) * width, Math.abs(y1 - y0) * height));
        for (int step = 0; step <= steps; step++) {
            double along = steps == 0 ? 0 : (double) step / steps;
            int x = (int) Math.round((x0 + (x1 - x0) * along) * width);
            int y = (int) Math.round((1 - y0 - (y1 - y0) * along) * height) + 2;
            dots[y / 4][x / 2] |= BITS[y % 4][x % 2];
            owners[y / 4][x / 2] = series;
        }
    }

    List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < dots.length; row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < dots[row].length; column++) {
                text.append(dots[row][column] == 0 ? " " : cell(owners[row][column], dots[row][column]));
            }
            rows.add(text.toString());
        }
        return rows;
    }

    /** What a series looks like, for a legend. */
    String sample(int series) {
        return cell(series, BITS[2][0] | BITS[2][1]).repeat(2);
    }

    private String cell(int series, int bits) {
        int mark = braille ? BRAILLE + bits : MARKS.charAt(series % MARKS.length());
        return screen.styled(Character.toString(mark), Colors.styleOfSeries(series));
    }
}
