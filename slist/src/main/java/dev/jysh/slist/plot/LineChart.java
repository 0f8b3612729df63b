package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** One line for each series, broken where a value is missing. */
final class LineChart implements Chart {
    private static final int LONGEST_NAME = 20;

    private final Series x;
    private final List<String> labels;
    private final List<Series> series;
    private final DoubleSummaryStatistics range;
    private final boolean whole;

    /** With labels, the x values are their positions. */
    LineChart(Series x, List<String> labels, List<Series> series) {
        this.x = x;
        this.labels = labels;
        this.series = series;
        range = series.stream().flatMapToDouble(Series::present).summaryStatistics();
        whole = series.stream().allMatch(Series::isWhole);
    }

    @Override
    public List<String> lines(Screen screen) {
        TextFrame frame = new TextFrame(screen, range.getMin(), range.getMax(), whole);
        Axis across = xAxis(frame.columns / 9 + 2, screen);
        DotGrid grid = new DotGrid(screen, frame.rows, frame.columns, series.size());
        List<String> lines = new ArrayList<>();
        int used = screen.width();
        for (int s = 0; s < series.size(); s++) {
            for (double[] run : runs(series.get(s), across::share, frame.y::share, 1.0 / (4 * frame.columns))) {
                for (int to = 0; to < run.length; to += 2) {
                    int from = Math.max(0, to - 2);
                    grid.line(s, run[from], run[from + 1], run[to], run[to + 1]);
                }
            }
            String name = screen.clip(series.get(s).name, Math.min(LONGEST_NAME, screen.width() - 5));
            if (!name.isEmpty()) {
                int width = Screen.widthOf(name) + 5;
                boolean fits = used + width <= screen.width();
                lines.add((fits ? lines.remove(lines.size() - 1) : "") + "  " + grid.sample(s) + " " + name);
                used = (fits ? used : 0) + width;
            }
        }
        lines.addAll(frame.around(grid.rows(), across, frame.columns));
        if (!x.name.isEmpty()) {
            lines.add(frame.caption(x.name));
        }
        return lines;
    }

    @Override
    public void draw(Canvas canvas, double top) {
        double legend = drawLegend(canvas, top);
        Axis y = Axis.around(range.getMin(), range.getMax(), 9, whole);
        PictureFrame frame = PictureFrame.of(xAxis(11, Screen.plain(80, 1)), y, top + legend, pictureHeight() - legend);
        frame.draw(canvas, x.name);
        for (int s = 0; s < series.size(); s++) {
            for (double[] run : runs(series.get(s), frame::across, frame::down, 0.5)) {
                canvas.line(Colors.ofSeries(s), run.length == 2 ? 5 : 1.8, run);
            }
        }
    }

    /** Gives the height that the legend took. */
    private double drawLegend(Canvas canvas, double top) {
        double left = PICTURE_WIDTH;
        double height = 0;
        for (int s = 0; s < series.size() && !series.get(s).name.isEmpty() && height < pictureHeight() / 2.0; s++) {
            String name = Chart.caption(series.get(s).name, LONGEST_NAME);
            double width = 44 + Screen.widthOf(name) * Canvas.LETTER;
            if (left + width > PICTURE_WIDTH) {
                left = 60;
                height += 18;
            }
            canvas.line(Colors.ofSeries(s), 3, left, top + height, left + 18, top + height);
            canvas.text(left + 24, top + height, Canvas.Anchor.START, name);
            left += width;
        }
        return height;
    }

    private Axis xAxis(int ticks, Screen screen) {
        DoubleSummaryStatistics span = x.present().summaryStatistics();
        Axis axis = Axis.over(span.getMin(), span.getMax(), ticks, x.isWhole());
        if (labels.isEmpty()) {
            return axis;
        }
        List<Axis.Tick> named = axis.ticks().stream()
                .filter(tick -> tick.value() >= 0 && tick.value() < labels.size())
                .map(tick -> new Axis.Tick(tick.value(), screen.clip(labels.get((int) tick.value()), LONGEST_NAME)))
                .toList();
        return new Axis(axis.low(), axis.high(), named);
    }

    /**
     * The unbroken stretches of a series, as x and y in turn. Of neighbours that fall within one sliver of the width,
     * only the ends and the extremes are kept, so a million points draw quickly and no spike is lost.
     */
    private List<double[]> runs(Series y, DoubleUnaryOperator across, DoubleUnaryOperator down, double sliver) {
        List<double[]> runs = new ArrayList<>();
        int at = 0;
        while (at < y.values.length) {
            DoubleStream.Builder points = DoubleStream.builder();
            while (has(y, at)) {
                Interruption.check();
                int first = at;
                int lowest = at;
                int highest = at;
                double start = across.applyAsDouble(x.values[at]);
                for (; has(y, at) && Math.abs(across.applyAsDouble(x.values[at]) - start) < sliver; at++) {
                    lowest = y.values[at] < y.values[lowest] ? at : lowest;
                    highest = y.values[at] > y.values[highest] ? at : highest;
                }
                for (int i : new TreeSet<>(List.of(first, lowest, highest, at - 1))) {
                    points.add(across.applyAsDouble(x.values[i])).add(down.applyAsDouble(y.values[i]));
                }
            }
            runs.add(points.build().toArray());
            at++;
        }
        runs.removeIf(run -> run.length == 0);
        return runs;
    }

    private boolean has(Series y, int index) {
        return index < y.values.length && Double.isFinite(y.values[index]) && Double.isFinite(x.values[index]);
    }
}
