package dev.jysh.slist.plot;

import dev.jysh.slist.Fields;
import dev.jysh.slist.Quantities;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the numbers, and any labels, in lines of text. */
final class NumberLines {
    private final List<String> all;
    private final List<String> body;
    private final List<String> header;

    private NumberLines(List<String> all) {
        this.all = all;
        SList filled = new SList(all).grep(line -> !line.isBlank());
        boolean headed = filled.size() > 1 && words(filled.get(0)).stream().noneMatch(NumberLines::isValue);
        header = headed ? words(filled.get(0)) : List.of();
        body = filled.subList(headed ? 1 : 0, filled.size());
    }

    static Dataset read(List<String> lines, boolean wantsLabels) {
        NumberLines reading = new NumberLines(lines);
        int width = reading.body.isEmpty() ? 1 : words(reading.body.get(0)).size();
        // du puts a tab before names that may be numbers, such as 2024. Other pairs of numbers are x and y.
        boolean named = wantsLabels && width == 2 && reading.body.get(0).contains("\t");
        List<Series> columns = named ? null : reading.columns(width);
        if (columns == null) {
            return reading.labelled();
        }
        boolean hasX = width > 1 && (columns.get(0).rises() || wantsLabels);
        return hasX ? Dataset.against(columns.get(0), columns.subList(1, width)) : Dataset.of(columns);
    }

    /** Null unless every line is that many numbers. */
    private @Nullable List<Series> columns(int width) {
        double[][] values = new double[width][body.size()];
        for (int row = 0; row < body.size(); row++) {
            Interruption.check();
            List<String> words = words(body.get(row));
            if (words.size() != width) {
                return null;
            }
            for (int column = 0; column < width; column++) {
                values[column][row] = value(words.get(column));
                if (Double.isNaN(values[column][row]) && !Quantities.isMissing(words.get(column))) {
                    return null;
                }
            }
        }
        List<Series> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            String unnamed = width > 2 ? "field " + column : "";
            columns.add(new Series(header.size() == width ? header.get(column) : unnamed, values[column], List.of()));
        }
        return columns;
    }

    private Dataset labelled() {
        int notFirst = firstWithout(true);
        int notLast = notFirst < 0 ? -1 : firstWithout(false);
        if (notLast >= 0) {
            String line = body.get(Math.max(notFirst, notLast));
            throw new IllegalArgumentException(
                    "line " + (all.indexOf(line) + 1) + " is not a number, or a label and a number"
                            + " like the lines before it: '" + Chart.caption(line, 60) + "'");
        }
        List<String> labels = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (String line : body) {
            String text = line.strip();
            String number = end(text, notFirst < 0);
            numbers.add(number);
            labels.add((notFirst < 0
                            ? text.substring(number.length())
                            : text.substring(0, text.length() - number.length()))
                    .strip());
        }
        double[] values = numbers.stream().mapToDouble(NumberLines::value).toArray();
        String name = header.isEmpty() ? "" : header.get(notFirst < 0 ? 0 : header.size() - 1);
        return Dataset.labelled(labels, List.of(new Series(name, values, numbers)));
    }

    /** The first line that does not start, or end, with a number; -1 if all do. */
    private int firstWithout(boolean atStart) {
        for (int row = 0; row < body.size(); row++) {
            Interruption.check();
            if (!isValue(end(body.get(row), atStart))) {
                return row;
            }
        }
        return -1;
    }

    private static String end(String line, boolean atStart) {
        List<String> words = words(line);
        return words.isEmpty() ? "" : words.get(atStart ? 0 : words.size() - 1);
    }

    private static List<String> words(String line) {
        return Fields.split(line, null);
    }

    private static boolean isValue(String word) {
        return Quantities.isMissing(word) || Quantities.parse(word).isPresent();
    }

    private static double value(String word) {
        return Quantities.parse(word).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
}
