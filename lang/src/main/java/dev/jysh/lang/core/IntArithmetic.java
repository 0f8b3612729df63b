package dev.jysh.lang.core;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.text.Interruption;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operators on unbounded ints. Each operand and result is a Long, or a BigInteger if it does not fit one. */
final class IntArithmetic {
    private static final long EXACT_IN_DOUBLE = 1L << 53;
    private static final int MANTISSA_BITS = 53;

    /** BigInteger holds no more. */
    private static final long MOST_BITS = Integer.MAX_VALUE - 64L;

    private IntArithmetic() {}

    static @Nullable Object apply(BinaryOperator operator, Object left, Object right) {
        return switch (operator) {
            case ADD -> add(left, right);
            case SUBTRACT -> subtract(left, right);
            case MULTIPLY -> multiply(left, right);
            case DIVIDE -> divide(left, right);
            case FLOOR_DIVIDE -> floorDivide(left, right);
            case MODULO -> modulo(left, right);
            case POWER -> power(left, right);
            case SHIFT_LEFT -> shiftLeft(left, shiftCount(right));
            case SHIFT_RIGHT -> shiftRight(left, shiftCount(right));
            case AND ->
                left instanceof Long a && right instanceof Long b
                        ? (Object) (a & b)
                        : Py.integer(big(left).and(big(right)));
            case OR ->
                left instanceof Long a && right instanceof Long b
                        ? (Object) (a | b)
                        : Py.integer(big(left).or(big(right)));
            case XOR ->
                left instanceof Long a && right instanceof Long b
                        ? (Object) (a ^ b)
                        : Py.integer(big(left).xor(big(right)));
            case MATRIX_MULTIPLY -> null;
        };
    }

    private static BigInteger big(Object value) {
        return Args.toBigInteger(value);
    }

    static int sign(Object value) {
        return value instanceof Long small ? Long.signum(small) : big(value).signum();
    }

    private static Object add(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b && ((a ^ (a + b)) & (b ^ (a + b))) >= 0) {
            return a + b;
        }
        return Py.integer(big(left).add(big(right)));
    }

    static Object subtract(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b && ((a ^ b) & (a ^ (a - b))) >= 0) {
            return a - b;
        }
        return Py.integer(big(left).subtract(big(right)));
    }

    private static Object multiply(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b && Math.multiplyHigh(a, b) == (a * b) >> 63) {
            return a * b;
        }
        requireRoom((double) big(left).bitLength() + big(right).bitLength());
        return Py.integer(product(big(left), big(right)));
    }

    /** Multiplies huge numbers in halves, since BigInteger would not notice Ctrl-C for minutes. */
    private static BigInteger product(BigInteger left, BigInteger right) {
        int half = Math.max(left.bitLength(), right.bitLength()) / 2;
        if (Math.min(left.bitLength(), right.bitLength()) < 1 << 21) {
            return left.multiply(right);
        }
        Interruption.check();
        BigInteger leftHigh = left.shiftRight(half);
        BigInteger rightHigh = right.shiftRight(half);
        BigInteger leftLow = left.subtract(leftHigh.shiftLeft(half));
        BigInteger rightLow = right.subtract(rightHigh.shiftLeft(half));
        BigInteger high = product(leftHigh, rightHigh);
        BigInteger low = product(leftLow, rightLow);
        BigInteger middle = product(leftHigh.add(leftLow), rightHigh.add(rightLow))
                .subtract(high)
                .subtract(low);
        return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
    }

    private static void requireRoom(double bits) {
        if (bits > MOST_BITS) {
            throw Errors.of(Errors.MEMORY_ERROR);
        }
    }

    private static void requireDivisor(Object divisor, String ifZero) {
        if (sign(divisor) == 0) {
            throw Errors.zeroDivisionError(ifZero);
        }
    }

    private static Object floorDivide(Object left, Object right) {
        requireDivisor(right, "integer division or modulo by zero");
        if (left instanceof Long a && right instanceof Long b && a != Long.MIN_VALUE) {
            return Math.floorDiv(a, b);
        }
        BigInteger[] parts = big(left).divideAndRemainder(big(right));
        return Py.integer(parts[1].signum() == -sign(right) ? parts[0].subtract(BigInteger.ONE) : parts[0]);
    }

    static Object modulo(Object left, Object right) {
        requireDivisor(right, "integer modulo by zero");
        if (left instanceof Long a && right instanceof Long b) {
            return Math.floorMod(a, b);
        }
        BigInteger rest = big(left).remainder(big(right));
        return Py.integer(rest.signum() == -sign(right) ? rest.add(big(right)) : rest);
    }

    private static boolean isExactInDouble(Object value) {
        return value instanceof Long small && small >= -EXACT_IN_DOUBLE && small <= EXACT_IN_DOUBLE;
    }

    /** The float nearest to the exact quotient. */
    private static double divide(Object left, Object right) {
        requireDivisor(right, "division by zero");
        if (isExactInDouble(left) && isExactInDouble(right)) {
            return (double) (Long) left / (Long) right;
        }
        BigInteger top = big(left).abs();
        BigInteger bottom = big(right).abs();
        // The quotient gets two or three bits more than a float keeps, and a last bit that says whether it is exact.
        int shift = Math.max(top.bitLength() - bottom.bitLength(), Double.MIN_EXPONENT + 1) - MANTISSA_BITS - 2;
        BigInteger[] parts =
                top.shiftLeft(Math.max(0, -shift)).divideAndRemainder(bottom.shiftLeft(Math.max(0, shift)));
        long bits = parts[0].longValue() | parts[1].signum();
        int extra =
                Math.max(Long.SIZE - Long.numberOfLeadingZeros(bits), Double.MIN_EXPONENT + 1 - shift) - MANTISSA_BITS;
        long half = 1L << (Math.max(1, extra) - 1);
        if ((bits & half) != 0 && (bits & (3 * half - 1)) != 0) {
            bits += half;
        }
        double size = Math.scalb((double) (bits & -(2 * half)), shift);
        if (Double.isInfinite(size)) {
            throw Errors.overflowError("integer division result too large for a float");
        }
        return (sign(left) < 0) == (sign(right) < 0) ? size : -size;
    }

    private static Object power(Object base, Object exponent) {
        if (sign(exponent) < 0) {
            return Arithmetic.power(Args.toDouble(base), Args.toDouble(exponent));
        }
        BigInteger times = big(exponent);
        requireRoom(Math.max(0, big(base).abs().bitLength() - 1) * Math.min(times.doubleValue(), Double.MAX_VALUE));
        if (base.equals(2L)) {
            return shiftLeft(1L, times.longValue());
        }
        Object result = 1L;
        for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
            result = multiply(result, result);
            result = times.testBit(bit) ? multiply(result, base) : result;
        }
        return result;
    }

    private static long shiftCount(Object count) {
        if (sign(count) < 0) {
            throw Errors.valueError("negative shift count");
        }
        return count instanceof Long small ? small : Long.MAX_VALUE;
    }

    private static Object shiftLeft(Object value, long count) {
        if (value instanceof Long small && (small == 0 || (count < Long.SIZE && small << count >> count == small))) {
            return small << count;
        } else if (count == Long.MAX_VALUE) {
            throw Errors.overflowError("too many digits in integer");
        }
        requireRoom((double) count + big(value).bitLength());
        return Py.integer(big(value).shiftLeft((int) count));
    }

    private static Object shiftRight(Object value, long count) {
        return value instanceof Long small
                ? (Object) (small >> Math.min(count, Long.SIZE - 1))
                : Py.integer(big(value).shiftRight((int) Math.min(count, Integer.MAX_VALUE)));
    }
}
