package dev.jysh.shell.values;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Fields;
import dev.jysh.slist.Quantities;
import dev.jysh.slist.SList;
import dev.jysh.slist.plot.Dataset;
import dev.jysh.slist.plot.Series;
import dev.jysh.slist.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the numbers to plot in the language's values. A value without any is an {@link IllegalArgumentException}. */
final class PlotData {
    private PlotData() {}

    static Dataset dataset(Task task, Object data, boolean wantsLabels) {
        if (data instanceof TableValue table) {
            return Dataset.of(table.table(), null, List.of());
        } else if (data instanceof PyDict dict) {
            return ofDict(task, dict);
        }
        List<?> items =
                data instanceof SListValue || Py.text(data) != null ? Conversions.lines(task, data) : items(task, data);
        if (items instanceof SList || items.stream().allMatch(String.class::isInstance)) {
            List<String> lines = items instanceof SList list
                    ? list
                    : items.stream().map(Py::str).toList();
            return wantsLabels ? Dataset.readLabelled(lines) : Dataset.read(lines);
        } else if (items.get(0) instanceof PySequence || items.get(0) instanceof PyDict) {
            return Dataset.of(TableFunction.ofRows(task, items, false), null, List.of());
        }
        return Dataset.of(List.of(Series.of("", numbers(items))));
    }

    /** Rows of grids. Arguments that are grids make one row; an argument that is a list of grids is a row. */
    static List<List<double[][]>> grids(Task task, PyTuple arguments) {
        List<List<double[][]>> rows = new ArrayList<>();
        List<double[][]> loose = null;
        for (Object argument : arguments.toArray()) {
            if (holdsGrids(argument)) {
                rows.add(items(task, argument).stream()
                        .map(grid -> grid(task, grid))
                        .toList());
                loose = null;
                continue;
            } else if (loose == null) {
                loose = new ArrayList<>();
                rows.add(loose);
            }
            loose.add(grid(task, argument));
        }
        return rows;
    }

    /** Numbers give a bar for each key, and lists a line for each key. */
    private static Dataset ofDict(Task task, PyDict dict) {
        List<String> keys = dict.keys().stream().map(Py::str).toList();
        List<Object> values = dict.values();
        if (values.isEmpty()
                || !(values.get(0) instanceof PyObject first)
                || first.length() < 0
                || first instanceof PyStr) {
            return Dataset.labelled(keys, List.of(Series.of("", numbers(values))));
        }
        return Dataset.of(IntStream.range(0, keys.size())
                .mapToObj(i -> Series.of(keys.get(i), numbers(items(task, values.get(i)))))
                .toList());
    }

    private static boolean holdsGrids(Object value) {
        if (!(value instanceof PySequence outer) || outer.size() == 0) {
            return false;
        }
        return outer.get(0) instanceof TableValue
                || (outer.get(0) instanceof PySequence inner && inner.size() > 0 && isRow(inner.get(0)));
    }

    private static boolean isRow(Object value) {
        String text = Py.text(value);
        return text != null ? Fields.split(text, null).size() > 1 : value instanceof PyObject row && row.length() >= 0;
    }

    private static double[][] grid(Task task, Object value) {
        if (value instanceof TableValue given) {
            Table table = given.table();
            List<String> numeric =
                    table.columns().stream().filter(table::isNumeric).toList();
            return IntStream.range(0, table.size())
                    .mapToObj(row -> numeric.stream()
                            .mapToDouble(
                                    column -> amount(table.row(row).get(column).amount()))
                            .toArray())
                    .toArray(double[][]::new);
        }
        List<double[]> rows = new ArrayList<>();
        for (Object row : items(task, value)) {
            String line = Py.text(row);
            if (line == null && !(row instanceof PyObject && !(row instanceof None))) {
                throw new IllegalArgumentException("a grid is a list of rows, but this one holds " + Py.repr(row));
            }
            rows.add(numbers(line != null ? Fields.split(line, null) : items(task, row)));
        }
        return rows.toArray(double[][]::new);
    }

    private static List<Object> items(Task task, Object iterable) {
        return Arrays.asList(Py.toArray(task, iterable));
    }

    private static double[] numbers(List<?> items) {
        return items.stream().mapToDouble(PlotData::number).toArray();
    }

    private static double number(Object value) {
        if (Py.isNumber(value)) {
            return Args.toDouble(value);
        }
        String text = value instanceof None ? "" : Py.text(value);
        double amount = text == null ? Double.NaN : amount(Quantities.parse(text.strip()));
        if (Double.isNaN(amount) && (text == null || !Quantities.isMissing(text.strip()))) {
            throw new IllegalArgumentException(Py.repr(value) + " is not a number");
        }
        return amount;
    }

    private static double amount(Optional<BigDecimal> number) {
        return number.map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
}
