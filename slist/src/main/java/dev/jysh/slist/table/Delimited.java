package dev.jysh.slist.table;

import dev.jysh.text.Interruption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Text cut into cells at one separator, as in CSV, and the guess at which separator that is. */
final class Delimited {
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");
    private static final int SAMPLE_LINES = 200;
    private static final int MOST_TITLES = 10;

    /** Excel's way to declare the separator. */
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?(?:\n|$)");

    private final String separator;
    private final List<Line> lines = new ArrayList<>();

    /** Why the text could not be read to its end, if it could not. */
    private @Nullable String failure;

    private record Line(long number, List<String> cells) {
        int filledWidth() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }
    }

    private Delimited(String text, String separator) {
        this.separator = separator;
        parse(text, '"');
        if (failure != null && !separator.equals(",") && !separator.equals(";")) {
            // Only CSV proper promises that a quote is never just a character.
            parse(text, null);
        }
    }

    /** The separator of some lines, or null if they are in aligned columns. */
    static @Nullable String detect(List<String> all, boolean header) {
        List<String> sample = all.subList(0, Math.min(all.size(), SAMPLE_LINES));
        String text = String.join("\n", sample);
        Matcher declared = DECLARATION.matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1);
        }
        Delimited best = null;
        Delimited rival = null;
        double bestScore = 0;
        for (String separator : SEPARATORS) {
            Delimited reading = new Delimited(text, separator);
            double score = reading.score(header, sample);
            if (score > bestScore) {
                best = reading;
                bestScore = score;
                rival = null;
            } else if (best != null && score == bestScore && !reading.isInside(best)) {
                rival = reading;
            }
        }
        if (best == null) {
            boolean quotedColumn = text.startsWith("\"")
                    && sample.get(0).indexOf('"', 1) == sample.get(0).length() - 1;
            return quotedColumn ? "," : null;
        } else if (rival != null) {
            throw new IllegalArgumentException("both '" + best.separator + "' and '" + rival.separator
                    + "' cut every line evenly; say which is the separator, as in sep='" + best.separator + "'");
        }
        return best.separator;
    }

    static Grid read(String text, String separator, boolean header) {
        Matcher declared = DECLARATION.matcher(text);
        Delimited reading =
                new Delimited(declared.lookingAt() ? "\n" + text.substring(declared.end()) : text, separator);
        if (reading.failure != null) {
            throw new IllegalArgumentException(reading.failure);
        }
        return reading.grid(header);
    }

    private void parse(String text, @Nullable Character quote) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setQuote(quote)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
        lines.clear();
        failure = null;
        long number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Interruption.check();
                Line line =
                        new Line(number, record.stream().map(Delimited::trim).toList());
                if (line.filledWidth() > 0 && !(separator.equals("|") && Aligned.isRule(String.join("|", record)))) {
                    lines.add(line);
                }
                number = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            failure = "line " + number + ": a quoted cell is not closed, or has text after its closing quote";
        }
    }

    /** Takes off no-break spaces, which the parser does not count as space. */
    private static String trim(String cell) {
        return cell.indexOf('\u00A0') < 0 ? cell : cell.replaceAll("^\u00A0[ \u00A0]*|[ \u00A0]*\u00A0$", "");
    }

    /** How well the separator explains the lines; 0 if it does not. */
    private double score(boolean header, List<String> sample) {
        int first = header ? headerIndex() : 0;
        if (lines.isEmpty() || lines.get(first).cells.size() < 2) {
            return 0;
        }
        int width = lines.get(first).cells.size();
        int even = 0;
        int cut = 0;
        for (Line line : lines.subList(first, lines.size())) {
            even += line.cells.size() == width ? 1 : 0;
            cut += line.cells.size() > 1 ? 1 : 0;
        }
        int count = lines.size() - first;
        boolean uncutTitle = first > 0 && lines.get(0).cells.size() == 1;
        boolean tabStops =
                separator.equals("\t") && even < count && sample.get(0).contains("\t\t");
        boolean tooFewCut = 2 * cut <= count || (!header && cut < count);
        if (tooFewCut || tabStops) {
            return 0;
        } else if (uncutTitle && !looksLikeHeader(lines.get(first), count, sample)) {
            return 0;
        }
        return 1 + (double) even / count - 0.01 * first;
    }

    /** Whether a line below a title is the header, rather than the first row under a header of some other layout. */
    private static boolean looksLikeHeader(Line line, int linesFromIt, List<String> sample) {
        return linesFromIt >= 2
                && !Aligned.startsWithHeader(sample)
                && line.cells.stream().noneMatch(Numbers::isNumber);
    }

    /** Whether this separator only seems to be one, being part of the cells that another gives. */
    private boolean isInside(Delimited other) {
        if (other.separator.equals("\t") || separator.equals("|")) {
            return true;
        }
        return other.lines.get(other.lines.size() - 1).cells.stream()
                .filter(cell -> cell.contains(separator))
                .allMatch(Numbers::isNumber);
    }

    /** The first line that is not a title. A title is narrower than most lines, or fills only its first cell. */
    private int headerIndex() {
        Map<Integer, Integer> widths = new HashMap<>();
        int usual = 0;
        for (Line line : lines.subList(0, Math.min(lines.size(), SAMPLE_LINES))) {
            int width = line.cells.size();
            if (width > 1 && widths.merge(width, 1, Integer::sum) >= widths.getOrDefault(usual, 0)) {
                usual = width;
            }
        }
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLES); i++) {
            Line line = lines.get(i);
            if (line.cells.size() >= usual && line.filledWidth() > 1) {
                boolean afterCutLine = lines.subList(0, i).stream().anyMatch(title -> title.filledWidth() > 1);
                boolean isData = line.cells.stream().anyMatch(Numbers::isNumber) || i == lines.size() - 1;
                boolean nearlyAsWide = i > 0 && lines.get(i - 1).filledWidth() > usual / 2 + 1;
                return (afterCutLine && isData) || nearlyAsWide ? firstCutLine() : i;
            }
        }
        return 0;
    }

    private int firstCutLine() {
        int index = 0;
        while (lines.get(index).filledWidth() < 2) {
            index++;
        }
        return index;
    }

    private Grid grid(boolean header) {
        if (lines.isEmpty()) {
            return new Grid(List.of(), List.of());
        }
        int first = header ? headerIndex() : 0;
        List<Line> body = lines.subList(header ? first + 1 : 0, lines.size());
        int filled =
                lines.stream().skip(first).mapToInt(Line::filledWidth).max().orElse(0);
        List<String> names = header ? lines.get(first).cells : Collections.nCopies(filled, "");
        for (Line line : body) {
            if (line.filledWidth() > names.size()) {
                throw new IllegalArgumentException("line " + line.number + " has " + line.filledWidth()
                        + " cells, but the header on line " + lines.get(first).number + " has " + names.size()
                        + "; a cell that holds the separator needs double quotes");
            }
        }
        // Columns with no name and no cells are a spreadsheet's margins, or the borders of a drawn table.
        int from = 0;
        while (header && isMargin(from, first)) {
            from++;
        }
        List<List<String>> rows = new ArrayList<>();
        for (Line line : body) {
            rows.add(line.cells.subList(from, Math.min(filled, line.cells.size())));
        }
        return new Grid(names.subList(from, filled), rows);
    }

    private boolean isMargin(int column, int first) {
        return lines.stream()
                .skip(first)
                .allMatch(line -> line.cells.get(column).isEmpty());
    }
}
