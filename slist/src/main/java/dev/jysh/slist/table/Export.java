package dev.jysh.slist.table;

import dev.jysh.slist.Json;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        List<Map<String, @Nullable Object>> records = new ArrayList<>();
        for (Table.Row row : table) {
            Map<String, @Nullable Object> record = new LinkedHashMap<>();
            for (int i = 0; i < row.cells().size(); i++) {
                record.put(table.columns().get(i), exact(row.cells().get(i)));
            }
            records.add(record);
        }
        return Json.write(records);
    }

    private static Object[] inert(List<Cell> cells) {
        return cells.stream()
                .map(cell ->
                        FORMULA.matcher(cell.text()).matches() && cell.amount().isEmpty()
                                ? "'" + cell.text()
                                : cell.text())
                .toArray();
    }

    /** A number with the digits that it was given. */
    private static @Nullable Object exact(Cell cell) {
        if (!cell.isNumber()) {
            return cell.value();
        }
        return JSON_NUMBER.matcher(cell.text()).matches() ? new BigDecimal(cell.text()) : cell.text();
    }
}
