package dev.jysh.slist.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes a table for other programs. */
final class Export {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@].+|[\t\r].*", Pattern.DOTALL);

    private Export() {}

    static String csv(Table table) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        StringBuilder out = new StringBuilder();
        try {
            format.printRecord(
                    out, inert(table.columns().stream().map(Cell::ofText).toList()));
            for (Table.Row row : table) {
                Interruption.check();
                format.printRecord(out, inert(row.cells()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.substring(0, out.length() - 1);
    }

    static String json(Table table) {
        StringJoiner rows = new StringJoiner(", ", "[", "]");
        for (Table.Row row : table) {
            Interruption.check();
            StringJoiner members = new StringJoiner(", ", "{", "}");
            for (int i = 0; i < row.cells().size(); i++) {
                members.add(
                        json(table.columns().get(i)) + ": " + json(row.cells().get(i)));
            }
            rows.add(members.toString());
        }
        return rows.toString();
    }

    private static Object[] inert(List<Cell> cells) {
        return cells.stream()
                .map(cell ->
                        FORMULA.matcher(cell.text()).matches() && cell.amount().isEmpty()
                                ? "'" + cell.text()
                                : cell.text())
                .toArray();
    }

    private static String json(@Nullable Object value) {
        if (value instanceof Cell cell) {
            if (cell.isNumber()) {
                return JSON_NUMBER.matcher(cell.text()).matches() ? cell.text() : json(cell.text());
            }
            return json(cell.value());
        } else if (value instanceof Map<?, ?> map) {
            StringJoiner members = new StringJoiner(", ", "{", "}");
            map.forEach((key, member) -> members.add(json(String.valueOf(key)) + ": " + json(member)));
            return members.toString();
        } else if (value instanceof Collection<?> list) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            list.forEach(item -> items.add(json(item)));
            return items.toString();
        } else if (value == null || value instanceof Boolean || value instanceof Number) {
            return String.valueOf(value);
        }
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(value.toString(), quoted);
        return quoted.append('"').toString();
    }
}
