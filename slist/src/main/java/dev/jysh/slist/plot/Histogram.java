package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** How many values fall in each of some equal ranges. A range holds its lower edge, and the last its upper one too. */
final class Histogram implements Chart {
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

    private final Series series;
    private final DoubleSummaryStatistics range;
    private final int wanted;

    private record Bins(Axis axis, long[] counts) {
        long most() {
            return Arrays.stream(counts).max().orElse(1);
        }
    }

    /** With 0 bins wanted, their number suits the data and their edges are round. */
    Histogram(Series series, int wanted) {
        this.series = series;
        this.range = series.present().summaryStatistics();
        this.wanted = wanted;
    }

    @Override
    public List<String> lines(Screen screen) {
        // The widest that the counts could be decides how many bins have room.
        int room = new TextFrame(screen, 0, Math.min(99_999, range.getCount()), true).columns - 1;
        Bins bins = bins(room);
        TextFrame frame = new TextFrame(screen, 0, bins.most(), true);
        int each = Math.max(1, frame.columns / bins.counts.length);
        List<String> drawing = new ArrayList<>();
        for (int row = frame.rows - 2; row >= 0; row--) {
            StringBuilder text = new StringBuilder();
            for (long count : bins.counts) {
                String cell = cell(count, frame, row, screen);
                text.append(each > 2 ? cell.repeat(each - 1) + " " : cell.repeat(each));
            }
            drawing.add(screen.styled(text.toString().stripTrailing(), Colors.styleOfSeries(0)));
        }
        List<String> lines = frame.around(drawing, bins.axis, each * bins.counts.length);
        lines.add(frame.caption(summary()));
        return lines;
    }

    @Override
    public void draw(Canvas canvas, double top) {
        Bins bins = bins(PICTURE_WIDTH);
        PictureFrame frame = PictureFrame.of(bins.axis, Axis.around(0, bins.most(), 9, true), top, pictureHeight());
        frame.draw(canvas, summary());
        double each = frame.width() / bins.counts.length;
        double gap = each > 4 ? 1 : 0;
        for (int i = 0; i < bins.counts.length; i++) {
            double height = Math.max(Math.min(1, bins.counts[i]), frame.down(0) - frame.down(bins.counts[i]));
            canvas.rectangle(
                    frame.left() + i * each + gap,
                    frame.down(0) - height - 0.5,
                    each - gap,
                    height,
                    Colors.ofSeries(0));
        }
    }

    private static String cell(long count, TextFrame frame, int row, Screen screen) {
        double height = count == 0 ? 0 : Math.max(0.125, frame.y.share(count) * (frame.rows - 1));
        int eighths = (int) Math.max(0, Math.min(8, Math.round((height - row) * 8)));
        if (screen.unicode()) {
            return EIGHTHS.substring(eighths, eighths + 1);
        }
        return eighths > 3 ? "#" : eighths > 0 ? "." : " ";
    }

    private Bins bins(int most) {
        boolean whole = series.isWhole();
        double[] edges;
        if (wanted > 0 && range.getMin() < range.getMax()) {
            int count = Math.min(wanted, most);
            BigDecimal low = BigDecimal.valueOf(range.getMin());
            BigDecimal span = BigDecimal.valueOf(range.getMax()).subtract(low);
            edges = IntStream.rangeClosed(0, count)
                    .mapToObj(i -> span.multiply(BigDecimal.valueOf(i))
                            .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128))
                    .mapToDouble(offset -> low.add(offset).doubleValue())
                    .toArray();
        } else {
            // Rice's rule. Whole numbers reach one further, or the last bin would hold two of them where others hold
            // one.
            int count = (int) Math.min(
                    Math.min(40, most - 1), Math.max(whole ? 20 : 10, 3 * Math.cbrt((double) range.getCount())));
            edges = Axis.around(range.getMin(), range.getMax() + (whole ? 1 : 0), count + 1, whole).ticks().stream()
                    .mapToDouble(Axis.Tick::value)
                    .toArray();
        }
        long[] counts = new long[edges.length - 1];
        series.present().forEach(value -> {
            int found = Arrays.binarySearch(edges, value + 0.0);
            counts[Math.max(0, Math.min(counts.length - 1, found >= 0 ? found : -found - 2))]++;
        });
        Axis round = Axis.around(edges[0], edges[counts.length], Math.min(11, most / 8 + 2), whole);
        List<Axis.Tick> inside = round.ticks().stream()
                .filter(tick -> tick.value() >= edges[0] && tick.value() <= edges[counts.length])
                .toList();
        return new Bins(new Axis(edges[0], edges[counts.length], inside), counts);
    }

    private String summary() {
        double[] sorted = series.present().sorted().toArray();
        double median = sorted[sorted.length / 2] / 2 + sorted[(sorted.length - 1) / 2] / 2;
        return (series.name.isEmpty() ? "" : series.name + ": ") + "n=" + sorted.length + "  min="
                + Axis.brief(range.getMin()) + "  median=" + Axis.brief(median) + "  max=" + Axis.brief(range.getMax());
    }
}
