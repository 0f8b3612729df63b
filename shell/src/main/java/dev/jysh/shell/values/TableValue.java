package dev.jysh.shell.values;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PySlice;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Screen;
import dev.jysh.slist.table.Table;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link Table} in the language. */
public final class TableValue extends PyObject {
    public static final PyType TYPE = PyType.of(
            "Table",
            "Rows under named columns. t['NAME'] is a column's text, t[0] a row as a dict, and t[2:5] a table.",
            TableMembers::declare);

    /** As many rows as an SList shows whole, and the lines around them. */
    private static final int HEIGHT = 64;

    private final Table table;
    private final Screen screen;
    private final @Nullable String key;

    TableValue(Task task, Table table) {
        this(task, table, null);
    }

    /** With a key, the table is the result of {@code group} on that column. */
    TableValue(Task task, Table table, @Nullable String key) {
        this.key = key;
        this.table = table;
        this.screen = Screens.of(task);
    }

    @Nullable
    String key() {
        return key;
    }

    Table table() {
        return table;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public long length() {
        return table.size();
    }

    @Override
    public Object getItem(Task task, Object key) {
        if (key instanceof PySlice slice) {
            PySlice.Span span = slice.within(table.size());
            return new TableValue(
                    task,
                    table.rows(
                            IntStream.range(0, span.count()).mapToObj(span::at).toList()));
        } else if (key instanceof PySequence columns) {
            return TableMembers.select(task, this, columns);
        } else if (!Py.isInt(key)) {
            String name = Args.str(key, "a table's index");
            return new SListValue(Conversions.checked("table", () -> table.column(name)));
        }
        long index = Args.toLong(key);
        if (index < -table.size() || index >= table.size()) {
            throw Errors.indexError("table index out of range");
        }
        return row(table.row(Math.floorMod(index, table.size())));
    }

    @Override
    public boolean contains(Task task, Object item) {
        String name = Py.text(item);
        return name != null ? table.columns().contains(name) : super.contains(task, item);
    }

    @Override
    public PyIterator iterator(Task task) {
        return rows(index -> index);
    }

    @Override
    public PyIterator reversed(Task task) {
        return rows(index -> table.size() - 1 - index);
    }

    RowValue row(Table.Row row) {
        return new RowValue(table.columns(), row);
    }

    private PyIterator rows(IntUnaryOperator order) {
        return PyIterator.over(
                "table_iterator",
                IntStream.range(0, table.size())
                        .map(order)
                        .mapToObj(index -> row(table.row(index)))
                        .iterator());
    }

    @Override
    public String display(int width) {
        return table.columns().isEmpty()
                ? repr()
                : String.join("\n", table.show(new Screen(width, HEIGHT, screen.unicode(), screen.colors())));
    }

    @Override
    public String str() {
        return table.toString();
    }

    @Override
    public String repr() {
        return "<Table of " + table.size() + (table.size() == 1 ? " row: " : " rows: ")
                + PyList.copyOf(table.columns()).repr() + ">";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableValue value && table.equals(value.table);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }
}
