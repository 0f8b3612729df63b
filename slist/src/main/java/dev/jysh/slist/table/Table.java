package dev.jysh.slist.table;

import dev.jysh.slist.Quantities;
import dev.jysh.slist.SList;
import dev.jysh.slist.Screen;
import dev.jysh.text.CodePoints;
import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells under named columns. A table never changes; each operation gives a new one.
 *
 * <pre>{@code
 * Table processes = new TableReader().read(SList.read(ps.getInputStream()));
 * SList largest = processes.sorted("RSS", true).head(3).column("COMMAND");
 * }</pre>
 *
 * <p>Wherever a column is named, its position ({@code "0"}, {@code "-1"}) does too. A column that is not there is a
 * {@link NoSuchElementException}.
 */
public final class Table implements Iterable<Table.Row> {
    private final List<String> columns;
    private final List<List<Cell>> rows;

    /** One row. */
    public final class Row {
        private final List<Cell> cells;

        private Row(List<Cell> cells) {
            this.cells = cells;
        }

        /** The cell in a column. */
        public Cell get(String column) {
            return cells.get(indexOf(column));
        }

        /** The cells, in the order of the columns. */
        public List<Cell> cells() {
            return cells;
        }
    }

    private Table(List<String> columns, List<List<Cell>> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /**
     * A table of these rows. A column without a name is named by its position, a repeated name gets {@code _2}, and a
     * short row is filled with empty cells.
     *
     * @throws IllegalArgumentException if a row has more cells than there are columns
     */
    public static Table of(List<String> columns, List<List<Cell>> rows) {
        Set<String> names = new LinkedHashSet<>();
        for (String column : columns) {
            String base = column.isEmpty() ? Integer.toString(names.size()) : column;
            String name = base;
            for (int copy = 2; !names.add(name); copy++) {
                name = base + "_" + copy;
            }
        }
        List<List<Cell>> filled = new ArrayList<>(rows.size());
        for (List<Cell> row : rows) {
            if (row.size() > names.size()) {
                throw new IllegalArgumentException(
                        "row " + filled.size() + " has " + row.size() + " cells for " + names.size() + " columns");
            }
            List<Cell> cells = new ArrayList<>(row);
            while (cells.size() < names.size()) {
                cells.add(Cell.EMPTY);
            }
            filled.add(List.copyOf(cells));
        }
        return new Table(List.copyOf(names), filled);
    }

    /** A table with a row for each record and a column for each key. A key that a record lacks gives a null value. */
    public static Table ofRecords(List<? extends Map<String, Cell>> records) {
        Set<String> keys = new LinkedHashSet<>();
        records.forEach(record -> keys.addAll(record.keySet()));
        Cell absent = new Cell("", null);
        List<List<Cell>> rows = new ArrayList<>();
        for (Map<String, Cell> record : records) {
            rows.add(keys.stream().map(key -> record.getOrDefault(key, absent)).toList());
        }
        return of(List.copyOf(keys), rows);
    }

    /** The names of the columns. */
    public List<String> columns() {
        return columns;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** A row by its position. */
    public Row row(int index) {
        return new Row(rows.get(index));
    }

    @Override
    public Iterator<Row> iterator() {
        return rows.stream().map(Row::new).iterator();
    }

    /** A column's position. */
    public int indexOf(String column) {
        int index = columns.indexOf(column);
        if (index < 0 && column.matches("-?[0-9]{1,9}")) {
            index = Integer.parseInt(column) + (column.startsWith("-") ? columns.size() : 0);
        }
        if (index < 0 || index >= columns.size()) {
            String hint = Suggestions.hint(column, columns);
            throw new NoSuchElementException("no column '" + Printable.escape(column) + "'"
                    + (hint.isEmpty() ? " (there are: " + Printable.escape(String.join(", ", columns)) + ")" : hint));
        }
        return index;
    }

    /** A column's cells. */
    public List<Cell> cells(String column) {
        int index = indexOf(column);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /** The text of a column's cells. */
    public SList column(String column) {
        return new SList(cells(column).stream().map(Cell::text).toList());
    }

    /** Whether at least half of a column's cells that are not empty, and one at least, have an amount. */
    public boolean isNumeric(String column) {
        int filled = 0;
        int amounts = 0;
        for (Cell cell : cells(column)) {
            filled += cell.text().isEmpty() ? 0 : 1;
            amounts += cell.isNumber() || cell.amount().isPresent() ? 1 : 0;
        }
        return amounts > 0 && 2 * amounts >= filled;
    }

    /** The rows that pass a test. */
    public Table where(Predicate<Row> test) {
        List<List<Cell>> kept = new ArrayList<>();
        for (List<Cell> row : rows) {
            Interruption.check();
            if (test.test(new Row(row))) {
                kept.add(row);
            }
        }
        return new Table(columns, kept);
    }

    /** These columns, in this order. */
    public Table select(List<String> wanted) {
        List<Integer> indexes = wanted.stream().map(this::indexOf).toList();
        return of(
                indexes.stream().map(columns::get).toList(),
                rows.stream()
                        .map(row -> indexes.stream().map(row::get).toList())
                        .toList());
    }

    /** The rows at these positions. */
    public Table rows(List<Integer> positions) {
        return new Table(columns, positions.stream().map(rows::get).toList());
    }

    /** The first {@code count} rows, or all but the last {@code -count}. */
    public Table head(int count) {
        return new Table(columns, rows.subList(0, count < 0 ? Math.max(0, size() + count) : Math.min(count, size())));
    }

    /** The last {@code count} rows, or all but the first {@code -count}. */
    public Table tail(int count) {
        int from = count < 0 ? (int) Math.min(size(), -(long) count) : Math.max(0, size() - count);
        return new Table(columns, rows.subList(from, size()));
    }

    /**
     * The rows in the order of a column, with ties left as they were. A {@linkplain #isNumeric numeric} column goes by
     * amount, and its cells that have none come last either way round.
     */
    public Table sorted(String column, boolean reversed) {
        record Keyed(@Nullable BigDecimal amount, String text, List<Cell> row) {}
        int index = indexOf(column);
        boolean numeric = isNumeric(column);
        List<Keyed> keyed = new ArrayList<>();
        for (List<Cell> row : rows) {
            Cell cell = row.get(index);
            keyed.add(new Keyed(numeric ? cell.amount().orElse(null) : null, cell.text(), row));
        }
        keyed.sort((a, b) -> {
            Interruption.check();
            if ((a.amount == null) != (b.amount == null)) {
                return a.amount == null ? 1 : -1;
            }
            int order = a.amount != null ? a.amount.compareTo(b.amount) : CodePoints.compare(a.text, b.text);
            return reversed ? -order : order;
        });
        return new Table(columns, keyed.stream().map(Keyed::row).toList());
    }

    /**
     * The total of a column's amounts. Empty cells and dashes count as nothing.
     *
     * @throws IllegalArgumentException if another cell has no amount
     */
    public Cell sum(String column) {
        BigDecimal total = BigDecimal.ZERO;
        for (Cell cell : cells(column)) {
            if (!Quantities.isMissing(cell.text())) {
                BigDecimal amount = cell.amount()
                        .orElseThrow(() -> new IllegalArgumentException("cannot add up column '"
                                + Printable.escape(column) + "': '" + Printable.escape(cell.text())
                                + "' is not a number"));
                total = total.add(cell.isNumber() ? amount : amount.stripTrailingZeros());
            }
        }
        return Cell.ofNumber(total);
    }

    /** The rows that share each text of a column, the largest group first. */
    public List<Table> groups(String column) {
        int index = indexOf(column);
        Map<String, Table> groups = new LinkedHashMap<>();
        for (List<Cell> row : rows) {
            groups.computeIfAbsent(row.get(index).text(), key -> new Table(columns, new ArrayList<>()))
                    .rows
                    .add(row);
        }
        return groups.values().stream()
                .sorted(Comparator.comparing(Table::size).reversed())
                .toList();
    }

    /** A row for each of a column's {@link #groups}: its cell, a {@code count}, and the sums of some columns. */
    public Table group(String column, List<String> summed) {
        List<String> names = new ArrayList<>(List.of(columns.get(indexOf(column)), "count"));
        summed.forEach(name -> names.add(columns.get(indexOf(name))));
        List<List<Cell>> totals = new ArrayList<>();
        for (Table group : groups(column)) {
            Interruption.check();
            List<Cell> cells = new ArrayList<>();
            cells.add(group.row(0).get(column));
            cells.add(Cell.ofNumber(BigDecimal.valueOf(group.size())));
            summed.forEach(name -> cells.add(group.sum(name)));
            totals.add(cells);
        }
        return of(names, totals);
    }

    /** Groups by a column, with the sum of every other column that holds only numbers. */
    public Table group(String column) {
        List<String> summed = new ArrayList<>();
        for (String name : columns) {
            if (indexOf(name) != indexOf(column) && canBeSummed(cells(name))) {
                summed.add(name);
            }
        }
        return group(column, summed);
    }

    private static boolean canBeSummed(List<Cell> cells) {
        return cells.stream().anyMatch(Cell::isNumber)
                && cells.stream()
                        .allMatch(c -> (c.isNumber() && c.amount().isPresent()) || Quantities.isMissing(c.text()));
    }

    /**
     * The table as CSV, with no newline after the last row. Text that a spreadsheet would take for a formula gets an
     * apostrophe in front.
     */
    public String csv() {
        return Export.csv(this);
    }

    /** The table as a JSON list of objects. A number such as {@code 007}, which JSON cannot spell, is a string. */
    public String json() {
        return Export.json(this);
    }

    /** Aligned lines that fit a screen: long cells are cut, and the middle of a long table is left out. */
    public List<String> show(Screen screen) {
        return new TableView(this, screen).lines();
    }

    /** The whole table in aligned columns. */
    @Override
    public String toString() {
        return String.join("\n", show(Screen.plain(Integer.MAX_VALUE, Integer.MAX_VALUE)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table && columns.equals(table.columns) && rows.equals(table.rows);
    }

    @Override
    public int hashCode() {
        return 31 * columns.hashCode() + rows.hashCode();
    }
}
