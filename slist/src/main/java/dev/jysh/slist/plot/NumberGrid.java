package dev.jysh.slist.plot;

import dev.jysh.text.Interruption;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A rectangle of numbers that can be resampled to any size. */
final class NumberGrid {
    final int rows;
    final int columns;
    private final double[][] values;

    NumberGrid(double[][] source) {
        rows = source.length;
        columns = Arrays.stream(source).mapToInt(row -> row.length).max().orElse(0);
        if (columns == 0) {
            throw new IllegalArgumentException("a grid has no numbers");
        }
        values = Arrays.stream(source).map(double[]::clone).toArray(double[][]::new);
    }

    DoubleStream present() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    }

    boolean hasGaps() {
        return present().count() < (long) rows * columns;
    }

    /** For each place in a grid of another size, how far along a range the mean of its numbers is; NaN for none. */
    double[][] shares(int height, int width, Axis range) {
        double[][] shares = new double[height][width];
        for (int y = 0; y < height; y++) {
            Interruption.check();
            for (int x = 0; x < width; x++) {
                double sum = 0;
                int count = 0;
                for (int row = start(y, rows, height); row < end(y, rows, height); row++) {
                    int last = Math.min(values[row].length, end(x, columns, width));
                    for (int column = start(x, columns, width); column < last; column++) {
                        if (Double.isFinite(values[row][column])) {
                            sum += Math.max(0, Math.min(1, range.share(values[row][column])));
                            count++;
                        }
                    }
                }
                shares[y][x] = count == 0 ? Double.NaN : sum / count;
            }
        }
        return shares;
    }

    private static int start(int place, int size, int places) {
        return (int) ((long) place * size / places);
    }

    private static int end(int place, int size, int places) {
        return Math.max(start(place, size, places) + 1, start(place + 1, size, places));
    }
}
