package dev.jysh.shell.values;

import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.slist.table.Cell;
import dev.jysh.slist.table.Table;
import java.util.List;

/** A table's row: a dict from each column's name to its cell's value. Changing it leaves the table as it is. */
final class RowValue extends PyDict {
    private final Table.Row row;

    RowValue(List<String> columns, Table.Row row) {
        this.row = row;
        for (int i = 0; i < columns.size(); i++) {
            put(columns.get(i), value(row.cells().get(i)));
        }
    }

    @Override
    public Object getItem(Task task, Object key) {
        Object value = get(key);
        return value != null ? value : Conversions.checked("row", () -> value(row.get(Py.str(key))));
    }

    private static Object value(Cell cell) {
        Object value = Conversions.fromJava(cell.value());
        return cell.isNumber() ? WrittenNumber.of(value, cell.text()) : value;
    }
}
