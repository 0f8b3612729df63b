package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A bar across for each label, with its number beside it. Negative numbers go left from the axis. */
final class BarChart implements Chart {
    private static final int MOST_IN_TERMINAL = 60;
    private static final int MOST_IN_PICTURE = 200;
    private static final int WIDEST = 100;
    private static final int LONGEST_NUMBER = 16;
    private static final int ROW_HEIGHT = 22;
    private static final String EIGHTHS = "▏▎▍▌▋▊▉";

    private final List<String> labels;
    private final Series series;

    BarChart(List<String> labels, Series series) {
        this.labels = labels;
        this.series = series;
    }

    @Override
    public List<String> lines(Screen screen) {
        int width = Math.min(WIDEST, screen.width());
        List<Integer> shown = largest(MOST_IN_TERMINAL);
        int labelWidth = widest(shown, i -> screen.clip(labels.get(i), Math.max(4, width / 3)));
        int numberWidth = widest(shown, i -> screen.clip(series.text(i), LONGEST_NUMBER));
        int room = Math.max(2, width - labelWidth - numberWidth - 4);
        Axis axis = span();
        int before = (int) Math.round(axis.share(0) * room);
        String block = screen.unicode() ? "█" : "#";
        List<String> lines = new ArrayList<>();
        if (!series.name.isEmpty()) {
            int indent = Math.min(width - 2, labelWidth + 2 + before);
            lines.add(" ".repeat(Math.max(0, indent)) + screen.clip(series.name, width - indent));
        }
        for (int i : shown) {
            double cells =
                    Double.isFinite(series.values[i]) ? (axis.share(series.values[i]) - axis.share(0)) * room : 0;
            int back = (int) Math.min(before, Math.max(0, Math.round(-cells)));
            String line = Screen.right(screen.clip(labels.get(i), labelWidth), labelWidth)
                    + " ".repeat(1 + before - back)
                    + screen.styled(block.repeat(back), Colors.styleOfSeries(3))
                    + (screen.unicode() ? "┤" : "|")
                    + screen.styled(cells > 0 ? bar(cells, screen) : "", Colors.styleOfSeries(0))
                    + " " + screen.clip(series.text(i), LONGEST_NUMBER);
            lines.add(line.stripTrailing());
        }
        if (shown.size() < labels.size()) {
            lines.add(screen.clip(omission(shown), width));
        }
        return lines;
    }

    @Override
    public int pictureHeight() {
        return 80 + ROW_HEIGHT * Math.min(labels.size(), MOST_IN_PICTURE);
    }

    @Override
    public void draw(Canvas canvas, double top) {
        List<Integer> shown = largest(MOST_IN_PICTURE);
        double left = 24 + Canvas.LETTER * widest(shown, i -> Chart.caption(labels.get(i), 32));
        double right = 24 + Canvas.LETTER * widest(shown, i -> Chart.caption(series.text(i), LONGEST_NUMBER));
        Axis span = span();
        // A tick's G is a power of 1000, and would contradict a bar's, which is a power of 1024.
        boolean sizes = shown.stream().anyMatch(i -> series.text(i).matches(".*[0-9][kKMGTPE]i?[Bb]?"));
        Axis x = sizes
                ? new Axis(span.low(), span.high(), List.of(new Axis.Tick(0, "0")))
                : Axis.over(span.low(), span.high(), 9, series.isWhole());
        PictureFrame frame = new PictureFrame(
                x,
                new Axis(0, 1, List.of()),
                left,
                top + 18,
                PICTURE_WIDTH - left - right,
                ROW_HEIGHT * shown.size() + 6);
        double zero = frame.across(0);
        double middle = frame.top() + 3 + ROW_HEIGHT / 2.0;
        for (int i : shown) {
            double end = Double.isFinite(series.values[i]) ? frame.across(series.values[i]) : zero;
            canvas.rectangle(
                    Math.min(zero, end), middle - 8, Math.abs(end - zero), 16, Colors.ofSeries(end < zero ? 3 : 0));
            canvas.text(left - 8, middle, Canvas.Anchor.END, Chart.caption(labels.get(i), 32));
            canvas.text(
                    Math.max(zero, end) + 6,
                    middle,
                    Canvas.Anchor.START,
                    Chart.caption(series.text(i), LONGEST_NUMBER));
            middle += ROW_HEIGHT;
        }
        frame.draw(canvas, shown.size() < labels.size() ? (series.name + " " + omission(shown)).strip() : series.name);
    }

    private Axis span() {
        DoubleSummaryStatistics range = series.present().summaryStatistics();
        double low = Math.min(0, range.getMin());
        double high = Math.max(0, range.getMax());
        return new Axis(low, low == high ? 1 : high, List.of());
    }

    /** The positions of the longest bars, in the order that they were given. */
    private List<Integer> largest(int most) {
        return IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> Double.isFinite(series.values[i]) ? -Math.abs(series.values[i]) : 1))
                .limit(most)
                .sorted()
                .toList();
    }

    private String omission(List<Integer> shown) {
        return "(the " + shown.size() + " largest of " + labels.size() + ")";
    }

    private static int widest(List<Integer> positions, IntFunction<String> text) {
        return positions.stream()
                .mapToInt(i -> Screen.widthOf(text.apply(i)))
                .max()
                .orElse(0);
    }

    private static String bar(double cells, Screen screen) {
        if (!screen.unicode()) {
            return "#".repeat((int) Math.round(cells));
        }
        int eighths = (int) Math.max(1, Math.round(cells * 8));
        return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : EIGHTHS.charAt(eighths % 8 - 1));
    }
}
