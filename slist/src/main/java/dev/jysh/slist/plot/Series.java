package dev.jysh.slist.plot;

import dev.jysh.slist.table.Cell;
import dev.jysh.slist.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A named run of numbers. One that is not finite stands for a missing value. */
public final class Series {
    final String name;
    final double[] values;

    /** The numbers as they were written, such as 1.5G; empty if they never were. */
    private final List<String> texts;

    Series(String name, double[] values, List<String> texts) {
        this.name = name;
        this.values = values;
        this.texts = texts;
    }

    /** A series of a copy of these values. The name may be empty. */
    public static Series of(String name, double... values) {
        return new Series(name, values.clone(), List.of());
    }

    /** The amounts in a table's column. */
    public static Series of(Table table, String column) {
        List<Cell> cells = table.cells(column);
        double[] values = cells.stream()
                .mapToDouble(cell -> cell.amount().map(BigDecimal::doubleValue).orElse(Double.NaN))
                .toArray();
        return new Series(table.columns().get(table.indexOf(column)), values, table.column(column));
    }

    String text(int index) {
        if (!texts.isEmpty()) {
            return texts.get(index);
        }
        return Double.isFinite(values[index]) ? Axis.brief(values[index]) : "";
    }

    DoubleStream present() {
        return Arrays.stream(values).filter(Double::isFinite);
    }

    boolean isWhole() {
        return present().allMatch(value -> value == Math.rint(value));
    }

    boolean rises() {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }
}
