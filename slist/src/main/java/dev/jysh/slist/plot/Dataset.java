package dev.jysh.slist.plot;

import dev.jysh.slist.table.Table;
import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers to plot: one or more series, perhaps with a label or an x value for each position. Making one without any
 * number in it is an {@link IllegalArgumentException}.
 */
public final class Dataset {
    private final List<Series> series;
    private final List<String> labels;
    private final @Nullable Series x;

    private Dataset(List<Series> series, List<String> labels, @Nullable Series x) {
        if (series.stream().flatMapToDouble(Series::present).findAny().isEmpty()
                || (x != null && x.present().findAny().isEmpty())) {
            throw new IllegalArgumentException("there are no numbers to plot");
        }
        this.series = List.copyOf(series);
        this.labels = List.copyOf(labels);
        this.x = x;
        int positions = x != null ? x.values.length : labels.isEmpty() ? -1 : labels.size();
        if (positions >= 0 && series.stream().anyMatch(each -> each.values.length != positions)) {
            throw new IllegalArgumentException("each series needs " + positions + " values, one for each label or x");
        }
    }

    /** Series that are plotted against their positions. */
    public static Dataset of(List<Series> series) {
        return new Dataset(series, List.of(), null);
    }

    /** Series that are plotted against another. */
    public static Dataset against(Series x, List<Series> series) {
        return new Dataset(series, List.of(), x);
    }

    /** Series with a label for each position. */
    public static Dataset labelled(List<String> labels, List<Series> series) {
        return new Dataset(series, labels, null);
    }

    /**
     * The numbers in some lines, which may have a header. Either every word is a number, and a first column that rises
     * is x; or each line starts or ends with a number, and the rest is its label.
     *
     * @throws IllegalArgumentException if they are neither; the message names a line
     */
    public static Dataset read(List<String> lines) {
        return NumberLines.read(lines, false);
    }

    /** Like {@link #read}, but takes lines such as {@code 12 2024} for a number and a label. */
    public static Dataset readLabelled(List<String> lines) {
        return NumberLines.read(lines, true);
    }

    /**
     * Columns of a table.
     *
     * @param x the column of labels or x values; null for the first one of text, or else a first one that rises
     * @param y the columns of numbers; none for all that there are
     */
    public static Dataset of(Table table, @Nullable String x, List<String> y) {
        List<String> numeric = table.columns().stream().filter(table::isNumeric).toList();
        String across = x != null ? table.columns().get(table.indexOf(x)) : usualX(table, numeric, y);
        List<Series> series = new ArrayList<>();
        for (String column : y.isEmpty() ? numeric : y) {
            if (!table.isNumeric(column)) {
                throw new IllegalArgumentException("column '" + Printable.escape(column) + "' has no numbers");
            } else if (!y.isEmpty() || !column.equals(across)) {
                series.add(Series.of(table, column));
            }
        }
        if (across == null) {
            return of(series);
        }
        return numeric.contains(across)
                ? against(Series.of(table, across), series)
                : labelled(table.column(across), series);
    }

    private static @Nullable String usualX(Table table, List<String> numeric, List<String> y) {
        for (String column : table.columns()) {
            if (!numeric.contains(column)) {
                return column;
            }
        }
        return numeric.size() > 1
                        && !y.contains(numeric.get(0))
                        && Series.of(table, "0").rises()
                ? numeric.get(0)
                : null;
    }

    /** Bars if there are labels, and otherwise lines. */
    public Plot plot() {
        return labels.isEmpty() ? line() : bars();
    }

    /** A line for each series. */
    public Plot line() {
        return new Plot(new LineChart(x != null ? x : positions(), labels, series), "");
    }

    /** A bar for each value of the first series. */
    public Plot bars() {
        Series across = x != null ? x : positions();
        List<String> names = labels.isEmpty()
                ? IntStream.range(0, series.get(0).values.length)
                        .mapToObj(across::text)
                        .toList()
                : labels;
        return new Plot(new BarChart(names, series.get(0)), "");
    }

    /** The distribution of the first series, in bins with round edges. */
    public Plot histogram() {
        return new Plot(new Histogram(first(), 0), "");
    }

    /**
     * The distribution of the first series, in a number of bins, or as many as there is room for.
     *
     * @throws IllegalArgumentException if that is less than 1
     */
    public Plot histogram(int bins) {
        if (bins < 1) {
            throw new IllegalArgumentException("bins must be 1 or more");
        }
        return new Plot(new Histogram(first(), bins), "");
    }

    private Series first() {
        return of(series.subList(0, 1)).series.get(0);
    }

    private Series positions() {
        int count = series.stream().mapToInt(each -> each.values.length).max().orElse(0);
        return new Series("", IntStream.range(0, count).asDoubleStream().toArray(), List.of());
    }
}
