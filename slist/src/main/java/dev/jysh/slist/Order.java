package dev.jysh.slist;

import dev.jysh.text.CodePoints;
import dev.jysh.text.Interruption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says how to sort lines. Text compares by code point, as in Python. Lines whose keys tie are ordered by their whole
 * text, as with {@code sort(1)}.
 *
 * <pre>{@code
 * du.sorted(Order.byField(0).numeric().reversed())
 * }</pre>
 */
public final class Order {
    private static final BigDecimal[] NO_NUMBERS = {};

    private final @Nullable Integer field;
    private final boolean numeric;
    private final boolean reversed;

    private Order(@Nullable Integer field, boolean numeric, boolean reversed) {
        this.field = field;
        this.numeric = numeric;
        this.reversed = reversed;
    }

    /** By the whole line. */
    public static Order byLine() {
        return new Order(null, false, false);
    }

    /** By one whitespace-separated field. A negative index counts from the end; a missing field is empty. */
    public static Order byField(int index) {
        return new Order(index, false, false);
    }

    /** By the numbers in the key, first to last, read as {@link Quantities} reads them. No number counts as 0. */
    public Order numeric() {
        return new Order(field, true, reversed);
    }

    /** The other way round. */
    public Order reversed() {
        return new Order(field, numeric, !reversed);
    }

    List<String> apply(List<String> lines) {
        Keyed[] keyed = new Keyed[lines.size()];
        for (int i = 0; i < keyed.length; i++) {
            Interruption.check();
            String line = lines.get(i);
            String key = field == null ? line : Fields.at(line, field);
            keyed[i] = numeric
                    ? new Keyed("", Quantities.all(key).toArray(NO_NUMBERS), line)
                    : new Keyed(field == null ? "" : key, NO_NUMBERS, line);
        }
        Arrays.sort(keyed);
        List<String> sorted = new ArrayList<>(keyed.length);
        for (int i = 0; i < keyed.length; i++) {
            sorted.add(keyed[reversed ? keyed.length - 1 - i : i].line);
        }
        return sorted;
    }

    private record Keyed(String text, BigDecimal[] numbers, String line) implements Comparable<Keyed> {
        @Override
        public int compareTo(Keyed other) {
            Interruption.check();
            int order = CodePoints.compare(text, other.text);
            for (int i = 0; order == 0 && i < Math.max(numbers.length, other.numbers.length); i++) {
                order = number(i).compareTo(other.number(i));
            }
            return order != 0 ? order : CodePoints.compare(line, other.line);
        }

        private BigDecimal number(int index) {
            return index < numbers.length ? numbers[index] : BigDecimal.ZERO;
        }
    }
}
