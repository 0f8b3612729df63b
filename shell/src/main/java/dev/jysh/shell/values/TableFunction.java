package dev.jysh.shell.values;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.slist.Json;
import dev.jysh.slist.SList;
import dev.jysh.slist.table.Cell;
import dev.jysh.slist.table.Table;
import dev.jysh.slist.table.TableReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes tables of the language's values. */
final class TableFunction {
    static final String METHOD = "table(sep=None, header=True, decimal=None, encoding=None)";
    static final String DOC = "A table of aligned columns, CSV, TSV or JSON, or of a list of dicts. The separator, the"
            + " decimal mark and the encoding are detected unless they are given; sep=' ' means aligned columns.";

    private TableFunction() {}

    static void declare(Members<Object> members) {
        members.function(METHOD.replace("(", "(data, "), DOC, TableFunction::make);
    }

    static Object make(Task task, Object data, Object sep, Object header, Object decimal, Object encoding) {
        return new TableValue(task, Conversions.checked("table", () -> {
            if (data instanceof TableValue table) {
                return table.table();
            } else if (data instanceof PyDict dict) {
                return ofDict(task, dict);
            }
            boolean text = data instanceof SListValue || Py.text(data) != null;
            List<Object> rows = text ? List.of() : Arrays.asList(Py.toArray(task, data));
            if (!rows.stream().allMatch(row -> Py.text(row) != null)) {
                return ofRows(task, rows, Py.truth(header));
            }
            SList lines = data instanceof SListValue list
                    ? list.lines()
                    : Conversions.lines(task, text ? data : PyList.copyOf(rows));
            Object records = Args.given(sep) ? null : records(lines);
            return records != null
                    ? ofRows(task, ((PyList) records).asList(), false)
                    : reader(sep, header, decimal, encoding).read(lines);
        }));
    }

    /** A table of dicts, or of lists, of which a first that is all text may be the header. */
    static Table ofRows(Task task, List<?> rows, boolean header) {
        if (rows.stream().allMatch(PyDict.class::isInstance)) {
            return Table.ofRecords(
                    rows.stream().map(row -> record(task, (PyDict) row)).toList());
        }
        List<List<Cell>> cells = new ArrayList<>();
        for (Object row : rows) {
            if (!(row instanceof PySequence sequence)) {
                throw new IllegalArgumentException(
                        "the rows must be all dicts or all lists, but row " + cells.size() + " is " + Py.typeName(row));
            }
            cells.add(sequence.asList().stream().map(TableFunction::cell).toList());
        }
        boolean headed = header && cells.get(0).stream().allMatch(cell -> cell.value() instanceof String);
        List<String> names = new ArrayList<>(
                headed ? cells.remove(0).stream().map(Cell::text).toList() : List.of());
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        names.addAll(Collections.nCopies(Math.max(0, width - names.size()), ""));
        return Table.of(names, cells);
    }

    /** Lists are columns. Anything else gives a row for each key. */
    private static Table ofDict(Task task, PyDict dict) {
        List<Object> keys = dict.keys();
        List<Object> values = dict.values();
        List<List<Cell>> rows = new ArrayList<>();
        if (values.isEmpty() || !values.stream().allMatch(PySequence.class::isInstance)) {
            for (int i = 0; i < keys.size(); i++) {
                rows.add(List.of(cell(keys.get(i)), cell(values.get(i))));
            }
            return Table.of(List.of("key", dict instanceof CountsValue ? "count" : "value"), rows);
        } else if (values.stream().map(Py::length).distinct().count() > 1) {
            throw new IllegalArgumentException("the lists of a dict are its columns, so they must be of one length");
        }
        for (long row = 0; row < Py.length(values.get(0)); row++) {
            Object index = row;
            rows.add(values.stream()
                    .map(column -> cell(Py.getItem(task, column, index)))
                    .toList());
        }
        return Table.of(keys.stream().map(Py::str).toList(), rows);
    }

    /** The objects of lines that are a JSON list of them, or JSON Lines; null if they are something else. */
    private static @Nullable Object records(SList lines) {
        String start = lines.head(2).join("\n").replace("\uFEFF", "");
        if (!Pattern.compile("\\s*(\\[\\s*\\]\\s*$|(\\[\\s*)?\\{\\s*(\"|$))")
                .matcher(start)
                .lookingAt()) {
            return null;
        }
        Object read = Conversions.fromJava(lines.json());
        return read instanceof PyList ? read : PyList.of(read);
    }

    private static Map<String, Cell> record(Task task, PyDict row) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (Object key : row.keys()) {
            cells.put(Py.str(key), cell(row.getItem(task, key)));
        }
        return cells;
    }

    private static Cell cell(Object value) {
        if (value instanceof PyDict || value instanceof PySequence) {
            return new Cell(Json.write(Conversions.toJava(value)), Conversions.toJava(value));
        }
        return value instanceof None
                ? new Cell("", null)
                : new Cell(Py.str(value), value instanceof PyStr text ? text.text() : WrittenNumber.plain(value));
    }

    private static TableReader reader(Object sep, Object header, Object decimal, Object encoding) {
        TableReader reader = Py.truth(header) ? new TableReader() : new TableReader().withoutHeader();
        reader = Args.given(sep) ? reader.separator(Args.str(sep, "table() argument 'sep'")) : reader;
        reader = Args.given(decimal) ? reader.decimal(Args.str(decimal, "table() argument 'decimal'")) : reader;
        return Args.given(encoding)
                ? reader.encoding(charset(Args.str(encoding, "table() argument 'encoding'")))
                : reader;
    }

    private static Charset charset(String name) {
        // Python's spellings, where Java's differ.
        String spelt = name.toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .replace("-sig", "")
                .replace("latin-", "latin");
        try {
            return Charset.forName(spelt.replaceFirst("-([lb]e)$", "$1").replaceFirst("^mac-", "mac"));
        } catch (IllegalArgumentException e) {
            throw Errors.of(Errors.LOOKUP_ERROR, "unknown encoding: " + name);
        }
    }
}
