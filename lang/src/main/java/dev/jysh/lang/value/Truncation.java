package dev.jysh.lang.value;

import java.math.BigDecimal;

/** Turns a float into an int. */
public final class Truncation {
    private Truncation() {}

    /** {@code int(number)}. */
    public static Object of(double number) {
        if (Double.isNaN(number)) {
            throw Errors.valueError("cannot convert float NaN to integer");
        } else if (Double.isInfinite(number)) {
            throw Errors.overflowError("cannot convert float infinity to integer");
        }
        return Math.abs(number) < 0x1p63 ? (Object) (long) number : Py.integer(new BigDecimal(number).toBigInteger());
    }
}
