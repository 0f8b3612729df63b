package dev.jysh.lang.value;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Exact comparison and hashing across int, bool and float, so that {@code 1 == 1.0 == True} as keys too. */
final class NumberOrder {
    /** The result of comparing with NaN. */
    static final int UNORDERED = 2;

    private static final int HASH_BITS = 61;
    private static final long MODULUS = (1L << HASH_BITS) - 1;
    private static final long INFINITY_HASH = 314159;
    private static final long EXACT_IN_DOUBLE = 1L << 53;

    private NumberOrder() {}

    /** -1, 0, 1 or {@link #UNORDERED}. */
    static int compare(Object left, Object right) {
        if (left instanceof Double number) {
            return right instanceof Double other ? ofDoubles(number, other) : withInt(number, Args.integer(right));
        } else if (right instanceof Double number) {
            return number.isNaN() ? UNORDERED : -withInt(number, Args.integer(left));
        }
        return Args.toBigInteger(left).compareTo(Args.toBigInteger(right));
    }

    private static int ofDoubles(double left, double right) {
        return left < right ? -1 : left > right ? 1 : left == right ? 0 : UNORDERED;
    }

    private static int withInt(double number, Object integer) {
        if (integer instanceof Long small && small > -EXACT_IN_DOUBLE && small < EXACT_IN_DOUBLE) {
            return ofDoubles(number, small);
        } else if (!Double.isFinite(number)) {
            return ofDoubles(number, 0);
        }
        return new BigDecimal(number).compareTo(new BigDecimal(Args.toBigInteger(integer)));
    }

    /** The number modulo 2**61 - 1, with its sign, as in CPython. */
    static long hash(Object number) {
        long hash;
        if (number instanceof Long small) {
            hash = small > -MODULUS && small < MODULUS ? small : small % MODULUS;
        } else if (number instanceof Double real) {
            hash = real.isNaN() ? System.identityHashCode(real) : hashOfFloat(real);
        } else {
            hash = Args.toBigInteger(number)
                    .remainder(BigInteger.valueOf(MODULUS))
                    .longValue();
        }
        return hash == -1 ? -2 : hash;
    }

    private static long hashOfFloat(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? INFINITY_HASH : -INFINITY_HASH;
        }
        int exponent = Math.max(Math.getExponent(number), Double.MIN_EXPONENT) - 52;
        long mantissa = (long) Math.scalb(Math.abs(number), -exponent);
        // Doubling modulo 2**61 - 1 is rotating 61 bits.
        int turn = Math.floorMod(exponent, HASH_BITS);
        long hash = ((mantissa << turn) & MODULUS) | (mantissa >>> (HASH_BITS - turn));
        return number < 0 ? -hash : hash;
    }
}
