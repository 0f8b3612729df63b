package dev.jysh.slist.table;

import dev.jysh.slist.Quantities;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table.
 *
 * @param text what is shown and passed on, such as {@code 007}
 * @param value what it means: a {@code Long}, {@code BigInteger} or {@code Double} for a number, else the text; or, in
 *     a table made from records, whatever the record held
 */
public record Cell(String text, @Nullable Object value) {
    static final Cell EMPTY = ofText("");

    /** A cell that is not a number, whatever it looks like. */
    public static Cell ofText(String text) {
        return new Cell(text, text);
    }

    /** A cell that holds a number, which is whole if it has no digits after its point. */
    public static Cell ofNumber(BigDecimal number) {
        return new Cell(
                number.toPlainString(), number.scale() <= 0 ? whole(number.toBigInteger()) : number.doubleValue());
    }

    /** Whether the value is a number. */
    public boolean isNumber() {
        return value instanceof Number;
    }

    /** How much the cell says, for sorting, sums and plots: its number, or that of text like 1.5G, 22% and $5. */
    public Optional<BigDecimal> amount() {
        if (value instanceof Double real) {
            return Double.isFinite(real) ? Optional.of(BigDecimal.valueOf(real)) : Optional.empty();
        }
        if (value instanceof Number) {
            return Optional.of(new BigDecimal(value.toString()));
        }
        int at = text.startsWith("-") ? 1 : 0;
        boolean price = text.length() > at && Character.getType(text.charAt(at)) == Character.CURRENCY_SYMBOL;
        return Quantities.parse(price ? text.substring(0, at) + text.substring(at + 1) : text);
    }

    static Object whole(BigInteger number) {
        return number.bitLength() < Long.SIZE ? (Object) number.longValue() : number;
    }
}
