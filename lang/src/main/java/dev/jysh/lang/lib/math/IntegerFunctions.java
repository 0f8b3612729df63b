package dev.jysh.lang.lib.math;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.text.Interruption;
import java.math.BigInteger;
import java.util.function.BiFunction;

/** The functions of {@code math} on unbounded integers. */
final class IntegerFunctions {
    private IntegerFunctions() {}

    static void define(Members<Object> m) {
        m.function(
                "gcd(*integers)",
                "The greatest common divisor.",
                (task, all) -> fold(all, BigInteger.ZERO, BigInteger::gcd));
        m.function(
                "lcm(*integers)",
                "The least common multiple.",
                (task, all) -> fold(all, BigInteger.ONE, IntegerFunctions::lcm));
        m.function(
                "isqrt(n, /)",
                "The whole part of the square root.",
                (task, n) -> Py.integer(
                        natural(n, "isqrt() argument must be nonnegative").sqrt()));
        m.function("factorial(n, /)", "1 * 2 * ... * n.", (task, n) -> Py.integer(factorial(n)));
        m.function("comb(n, k, /)", "The ways to choose k of n, in any order.", (task, n, k) -> choices(n, k, false));
        m.function(
                "perm(n, k=None, /)",
                "The ways to choose k of n, in order.",
                (task, n, k) -> k == None.VALUE ? Py.integer(factorial(n)) : choices(n, k, true));
    }

    private static Object fold(Object all, BigInteger start, BiFunction<BigInteger, BigInteger, BigInteger> step) {
        BigInteger result = start;
        for (Object number : ((PyTuple) all).asList()) {
            result = step.apply(result, Args.toBigInteger(number));
        }
        return Py.integer(result);
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.signum() == 0 ? a : a.divide(a.gcd(b)).multiply(b).abs();
    }

    private static BigInteger natural(Object value, String complaint) {
        BigInteger number = Args.toBigInteger(value);
        if (number.signum() < 0) {
            throw Errors.valueError(complaint);
        }
        return number;
    }

    private static BigInteger factorial(Object value) {
        BigInteger n = natural(value, "factorial() not defined for negative values");
        return falling(n, count(n, "factorial() argument"));
    }

    private static Object choices(Object total, Object chosen, boolean ordered) {
        BigInteger n = natural(total, "n must be a non-negative integer");
        BigInteger k = natural(chosen, "k must be a non-negative integer");
        if (k.compareTo(n) > 0) {
            return 0L;
        } else if (ordered) {
            return Py.integer(falling(n, count(k, "k")));
        }
        long fewer = count(k.min(n.subtract(k)), "min(n - k, k)");
        return Py.integer(falling(n, fewer).divide(falling(BigInteger.valueOf(fewer), fewer)));
    }

    private static long count(BigInteger number, String subject) {
        if (number.bitLength() >= Long.SIZE) {
            String verb = subject.startsWith("factorial") ? " should" : " must";
            throw Errors.overflowError(subject + verb + " not exceed " + Long.MAX_VALUE);
        }
        return number.longValue();
    }

    /** n * (n - 1) * ..., by halves, since multiplying numbers of like size is much faster. */
    private static BigInteger falling(BigInteger n, long factors) {
        Interruption.check();
        if (factors <= 1) {
            return factors == 0 ? BigInteger.ONE : n;
        }
        long half = factors / 2;
        return falling(n, half).multiply(falling(n.subtract(BigInteger.valueOf(half)), factors - half));
    }
}
