package dev.jysh.slist.table;

import dev.jysh.slist.table.Words.Word;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Reads columns that are lined up with spaces.
 *
 * <p>Between each two headings lies a gutter: the screen column that the fewest rows write in. A row that leaves the
 * gutters free is cut at them, which allows for empty cells and for spaces in a cell. A row that does not was pushed
 * out of line by a wide value, as often in ps, and is cut at its spaces instead.
 */
final class Aligned {
    private static final int SAMPLE_ROWS = 500;
    private static final int MOST_TITLES = 10;

    private final Words headings;
    private final int[] gutters;

    private Aligned(Words headings, List<Words> sample) {
        this.headings = headings;
        gutters = new int[headings.size() - 1];
        for (int i = 0; i < gutters.length; i++) {
            gutters[i] = gutter(headings.get(i), headings.get(i + 1), sample);
        }
    }

    static Grid read(List<String> text, boolean header) {
        List<Words> lines = words(text);
        if (lines.isEmpty()) {
            return new Grid(List.of(), List.of());
        } else if (!header) {
            return withoutHeader(lines);
        }
        int first = headerIndex(text, lines);
        List<Words> body = lines.subList(first + 1, lines.size());
        List<Words> sample = body.subList(0, Math.min(body.size(), SAMPLE_ROWS));
        Words headings = Headings.of(lines.get(first), sample);
        Aligned layout = new Aligned(headings, sample);
        boolean linedUp = 2 * linedUp(headings, sample) > headings.size();
        List<List<String>> rows = new ArrayList<>();
        for (Words row : body) {
            Interruption.check();
            rows.add(linedUp ? layout.cut(row) : row.split(headings.size()));
        }
        List<String> names = new ArrayList<>(headings.split(headings.size()));
        // dpkg draws lines from its legend to the column of states, in place of a heading.
        Collections.replaceAll(names, "||/", "Status");
        return new Grid(names, rows);
    }

    /** Whether the first line is a header with several of its words lined up above those of the other lines. */
    static boolean startsWithHeader(List<String> text) {
        List<Words> lines = words(text);
        int count = lines.size() < 2 ? 0 : linedUp(lines.get(0), lines.subList(1, lines.size()));
        return count > 1 && 2 * count > lines.get(0).size();
    }

    /** Whether a line only underlines or frames. */
    static boolean isRule(String line) {
        return (line.contains("---") || line.contains("===") || line.contains("───"))
                && line.chars().allMatch(c -> "-=+|: \t".indexOf(c) >= 0 || (c >= 0x2500 && c <= 0x257F));
    }

    private static List<Words> words(List<String> text) {
        return text.stream()
                .filter(line -> !line.isBlank() && !isRule(line))
                .map(Words::of)
                .toList();
    }

    /** Skips titles: what stands above an underlined line, or lines up far worse than a later line of words does. */
    private static int headerIndex(List<String> text, List<Words> lines) {
        int limit = Math.min(lines.size(), MOST_TITLES);
        List<Words> sample = lines.subList(0, Math.min(lines.size(), SAMPLE_ROWS));
        int best = 0;
        int bestCount = linedUp(lines.get(0), sample.subList(1, sample.size()));
        for (int i = 1; i < limit && !mostlyLinesUp(lines.get(best), bestCount); i++) {
            Words line = lines.get(i);
            int count = linedUp(line, sample.subList(i + 1, sample.size()));
            int next = text.indexOf(line.line()) + 1;
            boolean underlined = next < text.size() && isRule(text.get(next)) && i < lines.size() - 1;
            boolean allWords =
                    line.list().stream().map(line::text).noneMatch(word -> word.matches(".*[0-9]{2}.*|[0-9.]+"));
            if (allWords && count > bestCount && (underlined || (count > 1 + bestCount && isPadded(line)))) {
                best = i;
                bestCount = count;
            }
        }
        return best;
    }

    private static boolean mostlyLinesUp(Words header, int linedUp) {
        return 3 * linedUp > 2 * Math.max(header.size(), 2);
    }

    private static boolean isPadded(Words line) {
        return line.phrases().size() > 1;
    }

    /** How many of a line's words have a word lined up below them in at least half of the rows that reach there. */
    private static int linedUp(Words header, List<Words> rows) {
        int count = 0;
        for (Word heading : header.list()) {
            int under = 0;
            int flush = 0;
            for (Words row : rows) {
                under += row.list().stream().anyMatch(word -> word.overlap(heading) > 0) ? 1 : 0;
                flush += row.list().stream().anyMatch(heading::linesUpWith) ? 1 : 0;
            }
            count += flush > 0 && 2 * flush > under ? 1 : 0;
        }
        return count;
    }

    private static int gutter(Word left, Word right, List<Words> rows) {
        if (left.end() == right.start()) {
            return right.start();
        }
        // Text with spaces runs rightwards from its heading, so on a tie the later gap is the real one.
        int best = right.start() - 1;
        long fewest = Long.MAX_VALUE;
        for (int column = right.start() - 1; column >= left.end() && fewest > 0; column--) {
            int at = column;
            long writing = rows.stream().filter(row -> row.covers(at)).count();
            if (writing < fewest) {
                best = column;
                fewest = writing;
            }
        }
        return best;
    }

    private List<String> cut(Words row) {
        int width = headings.size();
        List<String> cells = new ArrayList<>(width);
        int next = 0;
        for (int column = 0; column < width; column++) {
            int first = next;
            while (next < row.size() && (column == width - 1 || row.get(next).start() < gutters[column])) {
                next++;
            }
            if (next > first && column < width - 1 && row.get(next - 1).end() > gutters[column]) {
                return cutOutOfLine(row);
            }
            cells.add(next == first ? "" : row.text(row.get(first).through(row.get(next - 1))));
        }
        return cells;
    }

    private List<String> cutOutOfLine(Words row) {
        int width = headings.size();
        if (row.phrases().size() == width) {
            return row.phrases().split(width);
        } else if (row.size() >= width) {
            return row.split(width);
        }
        // Some cells are empty. Each word goes under the nearest heading that leaves room for the words after it.
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Word word = row.get(i);
            while (width - cells.size() > row.size() - i
                    && i > 0
                    && word.start() > row.get(i - 1).end() + 1
                    && word.overlap(headings.get(cells.size() + 1)) > word.overlap(headings.get(cells.size()))) {
                cells.add("");
            }
            cells.add(row.text(word));
        }
        return cells;
    }

    private static Grid withoutHeader(List<Words> lines) {
        int fewest = lines.stream().mapToInt(Words::size).min().orElse(0);
        List<Word> spans = spans(lines);
        List<List<String>> rows = new ArrayList<>();
        boolean linedUp = spans.size() >= fewest && spans.size() > 1;
        Aligned layout = new Aligned(new Words("", spans), List.of());
        for (Words line : lines) {
            Interruption.check();
            rows.add(linedUp ? layout.cut(line) : line.split(fewest));
        }
        return new Grid(Collections.nCopies(linedUp ? spans.size() : fewest, ""), rows);
    }

    /** The stretches of the screen that any line writes in. Those that only go on with a text are joined to it. */
    private static List<Word> spans(List<Words> lines) {
        BitSet written = new BitSet();
        lines.forEach(line -> line.list().forEach(word -> written.set(word.start(), word.end())));
        List<Word> spans = new ArrayList<>();
        for (int start = written.nextSetBit(0); start >= 0; start = written.nextSetBit(written.nextClearBit(start))) {
            Word span = new Word(start, written.nextClearBit(start), 0, 0);
            int last = spans.size() - 1;
            if (last >= 0 && onlyGoesOn(span, lines)) {
                spans.set(last, spans.get(last).through(span));
            } else {
                spans.add(span);
            }
        }
        return spans;
    }

    private static boolean onlyGoesOn(Word span, List<Words> lines) {
        boolean sometimesEmpty = false;
        for (Words line : lines) {
            boolean filled = line.list().stream().anyMatch(word -> word.overlap(span) > 0);
            if (filled && !(line.covers(span.start()) && line.covers(span.start() - 2))) {
                return false;
            }
            sometimesEmpty |= !filled;
        }
        return sometimesEmpty;
    }
}
