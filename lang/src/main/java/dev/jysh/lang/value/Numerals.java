package dev.jysh.lang.value;

import java.math.BigInteger;

/** Ints as decimal text. The commonest are shared, so that as keys they are hashed once and found by identity. */
public final class Numerals {
    /** Ctrl-C cannot stop a conversion, and longer ones take minutes. */
    private static final int MOST_DIGITS = 500_000;

    private static final double DIGITS_PER_BIT = 0.30103;

    private static final String[] SHARED = new String[1024];

    static {
        for (int i = 0; i < SHARED.length; i++) {
            SHARED[i] = Integer.toString(i);
        }
    }

    private Numerals() {}

    /** Refuses to convert a number of this many digits to or from text, if it is too long. */
    public static void requireConvertible(long digits) {
        if (digits > MOST_DIGITS) {
            throw Errors.valueError("Exceeds the limit (" + MOST_DIGITS + " digits) for integer string conversion");
        }
    }

    public static String of(BigInteger value) {
        requireConvertible((long) (value.bitLength() * DIGITS_PER_BIT));
        return value.toString();
    }

    static String of(long value) {
        if (value >= 0 && value < SHARED.length) {
            return SHARED[(int) value];
        }
        return value == (int) value ? Integer.toString((int) value) : Long.toString(value);
    }
}
