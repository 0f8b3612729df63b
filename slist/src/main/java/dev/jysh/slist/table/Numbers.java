package dev.jysh.slist.table;

import dev.jysh.slist.Quantities;
import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the numbers in a grid. Whether {@code 1,234} has a decimal comma is settled by the other cells of its column,
 * then by those of the other columns, then by the habit of files with that separator.
 */
final class Numbers {
    /** What the kind of file says about decimal marks. */
    enum Habit {
        /** A program's output, in which {@code 0,1} is more often a list than a number. */
        POINT_ONLY,
        COMMA_ONLY,
        /** Commas separate the cells, so one inside a number is likely to group thousands. */
        POINT_LIKELY,
        COMMA_LIKELY,
        UNKNOWN
    }

    private static final int LONGEST = 400;
    private static final String SPACE = "[ '\u2019\u00A0\u202F]";
    private static final Pattern POINT = Pattern.compile("[-+\u2212]?(?:(?:\\d+|[1-9]\\d{0,2}(?:(?:,|" + SPACE
            + ")\\d{3})+)(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern COMMA = Pattern.compile("[-+\u2212]?(?:\\d+|[1-9]\\d{0,2}(?:(?:\\.|" + SPACE
            + ")\\d{3}){1,2}|[1-9]\\d{0,2}(?:\\.\\d{3})+(?=,))(?:,\\d+)?(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern NEGATIVE = Pattern.compile("\\((\\d[\\d.,]*[.,]\\d+)\\)|(\\d[\\d.,]*[.,]\\d+)-");

    private final Grid grid;
    private final Habit habit;
    private final List<Evidence> columns = new ArrayList<>();

    /** A column's first cell that can be read only with a decimal point, only with a comma, and either way. */
    private static final class Evidence {
        @Nullable
        String point;

        @Nullable
        String comma;

        @Nullable
        String either;

        boolean numeric;
    }

    private Numbers(Grid grid, Habit habit) {
        this.grid = grid;
        this.habit = habit;
    }

    /** The grid as a table, in which a column holds numbers if at least half of its filled cells are numbers. */
    static Table read(Grid grid, Habit habit, Set<String> textColumns) {
        Numbers numbers = new Numbers(grid, habit);
        int width = grid.names().size();
        for (int column = 0; column < width; column++) {
            boolean text = textColumns.contains(grid.names().get(column));
            numbers.columns.add(text ? new Evidence() : numbers.survey(column));
        }
        List<List<Cell>> rows = new ArrayList<>();
        grid.rows().forEach(row -> rows.add(new ArrayList<>(width)));
        for (int column = 0; column < width; column++) {
            boolean numeric = numbers.columns.get(column).numeric;
            boolean comma = numeric && numbers.hasDecimalComma(column);
            for (int row = 0; row < rows.size(); row++) {
                Interruption.check();
                String text = grid.cell(row, column);
                rows.get(row).add(numeric ? cell(text, comma) : Cell.ofText(text));
            }
        }
        return Table.of(grid.names(), rows);
    }

    static boolean isNumber(String text) {
        return matches(POINT, text) || matches(COMMA, text);
    }

    private Evidence survey(int column) {
        Evidence seen = new Evidence();
        int balance = 0;
        for (int row = 0; row < grid.rows().size(); row++) {
            Interruption.check();
            String text = signed(grid.cell(row, column));
            boolean point = habit != Habit.COMMA_ONLY && matches(POINT, text);
            boolean marked = text.indexOf(',') >= 0 || text.indexOf('.') >= 0;
            boolean comma = habit != Habit.POINT_ONLY && (marked || !point) && matches(COMMA, text);
            if (point && comma) {
                seen.either = seen.either == null || text.contains(",") ? text : seen.either;
            } else if (point && marked && seen.point == null) {
                seen.point = text;
            } else if (comma && seen.comma == null) {
                seen.comma = text;
            }
            seen.numeric |= point || comma;
            balance += point || comma ? 1 : Quantities.isMissing(text) ? 0 : -1;
        }
        return seen.numeric && balance >= 0 ? seen : new Evidence();
    }

    private boolean hasDecimalComma(int column) {
        Evidence seen = columns.get(column);
        if (seen.point != null && seen.comma != null) {
            throw ambiguous(column, "has both " + seen.point + " and " + seen.comma);
        } else if (seen.point != null || seen.comma != null || seen.either == null) {
            return seen.comma != null;
        }
        boolean points = columns.stream().anyMatch(other -> other.point != null);
        boolean commas = columns.stream().anyMatch(other -> other.comma != null);
        if (points != commas) {
            return commas;
        } else if (!seen.either.contains(",") && !commas) {
            return false;
        } else if (habit == Habit.UNKNOWN) {
            throw ambiguous(column, "has " + seen.either + ", in which the mark may be decimal or may group thousands");
        }
        return habit == Habit.COMMA_LIKELY;
    }

    private IllegalArgumentException ambiguous(int column, String cause) {
        String name = grid.names().get(column);
        return new IllegalArgumentException("column '" + (name.isEmpty() ? column : Printable.escape(name)) + "' "
                + cause + "; say which with decimal=',' or decimal='.'");
    }

    /** An accountant's (5.00) or 5.00- as -5.00. Without decimals such text is as often a note or a range. */
    private static String signed(String text) {
        Matcher negative = text.endsWith(")") || text.endsWith("-") ? NEGATIVE.matcher(text) : null;
        return negative != null && negative.matches() ? "-" + negative.group(text.endsWith(")") ? 1 : 2) : text;
    }

    private static Cell cell(String written, boolean comma) {
        String text = signed(written);
        if (!matches(comma ? COMMA : POINT, text)) {
            return Cell.ofText(written);
        }
        StringBuilder digits = new StringBuilder();
        boolean whole = true;
        for (char c : text.toCharArray()) {
            boolean mark = c == (comma ? ',' : '.');
            whole &= !mark && c != 'e' && c != 'E';
            if (mark || c == '\u2212') {
                digits.append(mark ? '.' : '-');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                digits.append(c);
            }
        }
        String plain = digits.toString();
        return new Cell(plain, whole ? Cell.whole(new BigInteger(plain)) : (Object) Double.valueOf(plain));
    }

    private static boolean matches(Pattern pattern, String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST
                && Character.isDigit(text.charAt(text.length() - 1))
                && pattern.matcher(text).matches();
    }
}
