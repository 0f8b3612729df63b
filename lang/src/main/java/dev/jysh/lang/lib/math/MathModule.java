package dev.jysh.lang.lib.math;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Truncation;
import java.math.BigInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The {@code math} module. */
public final class MathModule {
    private MathModule() {}

    public static PyModule create() {
        return new PyModule("math", "Mathematical functions.", m -> {
            m.constant("pi", Math.PI);
            m.constant("e", Math.E);
            m.constant("tau", 2 * Math.PI);
            m.constant("inf", Double.POSITIVE_INFINITY);
            m.constant("nan", Double.NaN);
            defineElementary(m);
            defineLogarithms(m);
            defineParts(m);
            defineOfTwo(m);
            IntegerFunctions.define(m);
            Aggregates.define(m);
        });
    }

    static PyError domainError() {
        return Errors.valueError("math domain error");
    }

    private static PyError rangeError() {
        return Errors.overflowError("math range error");
    }

    private static void defineElementary(Members<Object> m) {
        bounded(m, "sqrt", "The square root.", Math::sqrt);
        bounded(m, "cbrt", "The cube root.", Math::cbrt);
        bounded(m, "sin", "The sine of an angle in radians.", Math::sin);
        bounded(m, "cos", "The cosine of an angle in radians.", Math::cos);
        bounded(m, "tan", "The tangent of an angle in radians.", Math::tan);
        bounded(m, "asin", "The angle with this sine.", InverseAngles::asin);
        bounded(m, "acos", "The angle with this cosine.", InverseAngles::acos);
        bounded(m, "atan", "The angle with this tangent.", x -> InverseAngles.atan2(x, 1));
        bounded(m, "tanh", "The hyperbolic tangent.", Math::tanh);
        bounded(m, "asinh", "The inverse of sinh.", RealFunctions::asinh);
        bounded(m, "acosh", "The inverse of cosh.", RealFunctions::acosh);
        bounded(m, "atanh", "The inverse of tanh.", RealFunctions::atanh);
        bounded(m, "log1p", "log(1 + x), exact near zero.", Math::log1p);
        bounded(m, "erf", "The error function.", RealFunctions::erf);
        bounded(m, "erfc", "1 - erf(x), exact for large x.", RealFunctions::erfc);
        bounded(m, "fabs", "The size, as a float.", Math::abs);
        growing(m, "exp", "e to the power x.", Math::exp);
        growing(m, "exp2", "2 to the power x.", x -> Math.pow(2, x));
        growing(m, "expm1", "exp(x) - 1, exact near zero.", Math::expm1);
        growing(m, "sinh", "The hyperbolic sine.", Math::sinh);
        growing(m, "cosh", "The hyperbolic cosine.", RealFunctions::cosh);
        growing(m, "gamma", "The gamma function: (x - 1)! for an integer.", RealFunctions::gamma);
        growing(m, "lgamma", "The logarithm of the size of gamma(x).", RealFunctions::lgamma);
        m.function("degrees(x, /)", "Radians as degrees.", (task, x) -> Args.toDouble(x) * (180 / Math.PI));
        m.function("radians(x, /)", "Degrees as radians.", (task, x) -> Args.toDouble(x) * (Math.PI / 180));
    }

    /** A function that gives an infinity only at a pole. */
    private static void bounded(Members<Object> m, String name, String doc, DoubleUnaryOperator function) {
        m.function(name + "(x, /)", doc, (task, x) -> checked(function, Args.toDouble(x), false));
    }

    /** A function that gives an infinity when its result is too large. */
    private static void growing(Members<Object> m, String name, String doc, DoubleUnaryOperator function) {
        m.function(name + "(x, /)", doc, (task, x) -> checked(function, Args.toDouble(x), true));
    }

    private static double checked(DoubleUnaryOperator function, double x, boolean overflows) {
        double result = function.applyAsDouble(x);
        if (Double.isInfinite(result) && Double.isFinite(x)) {
            throw overflows ? rangeError() : domainError();
        } else if (Double.isNaN(result) && !Double.isNaN(x)) {
            throw domainError();
        }
        return result;
    }

    private static void defineLogarithms(Members<Object> m) {
        m.function("log(x, base=?, /)", "The logarithm, by default the natural one.", (task, x, base) -> {
            double natural = logarithm(x, Math::log);
            double divisor = base == Args.ABSENT ? 1 : logarithm(base, Math::log);
            if (divisor == 0) {
                throw Errors.zeroDivisionError("float division by zero");
            }
            return natural / divisor;
        });
        m.function("log2(x, /)", "The logarithm to base 2.", (task, x) -> logarithm(x, RealFunctions::log2));
        m.function("log10(x, /)", "The logarithm to base 10.", (task, x) -> logarithm(x, RealFunctions::log10));
    }

    private static double logarithm(Object x, DoubleUnaryOperator log) {
        if (x instanceof BigInteger big && Double.isInfinite(big.doubleValue())) {
            int bits = big.bitLength();
            double fraction = Math.scalb(big.shiftRight(bits - 128).setBit(0).doubleValue(), -128);
            return checked(log, fraction, false) + log.applyAsDouble(2) * bits;
        }
        return checked(log, Args.toDouble(x), false);
    }

    private static void defineParts(Members<Object> m) {
        m.function("floor(x, /)", "The largest int that is not above x.", (task, x) -> whole(x, Math::floor));
        m.function("ceil(x, /)", "The smallest int that is not below x.", (task, x) -> whole(x, Math::ceil));
        m.function("trunc(x, /)", "The int nearest to x towards zero.", (task, x) -> {
            if (!Py.isNumber(x)) {
                throw Errors.typeError("type " + Py.typeName(x) + " doesn't define __trunc__ method");
            }
            return whole(x, DoubleUnaryOperator.identity());
        });
        m.function("isnan(x, /)", "Whether it is not a number.", (task, x) -> Double.isNaN(Args.toDouble(x)));
        m.function("isinf(x, /)", "Whether it is an infinity.", (task, x) -> Double.isInfinite(Args.toDouble(x)));
        m.function("isfinite(x, /)", "Whether it is neither.", (task, x) -> Double.isFinite(Args.toDouble(x)));
        m.function("modf(x, /)", "The fraction and the whole part.", (task, value) -> {
            double x = Args.toDouble(value);
            double fraction = Math.copySign(Double.isInfinite(x) ? 0 : x % 1, x);
            return PyTuple.of(fraction, Math.copySign(x - fraction, x));
        });
        m.function("frexp(x, /)", "The m and e for which x is m * 2**e and 0.5 <= abs(m) < 1.", (task, value) -> {
            double x = Args.toDouble(value);
            int exponent = x == 0 || !Double.isFinite(x) ? 0 : RealFunctions.exponent(x);
            return PyTuple.of(Math.scalb(x, -exponent), (long) exponent);
        });
        m.function("ldexp(x, i, /)", "x * 2**i.", (task, x, power) -> {
            double number = Args.toDouble(x);
            if (!Py.isInt(power)) {
                throw Errors.typeError("Expected an int as second argument to ldexp.");
            }
            int exponent = (int) Args.toBigInteger(power).doubleValue();
            return checked(value -> Math.scalb(value, exponent), number, true);
        });
        m.function("ulp(x, /)", "The gap to the next float.", (task, x) -> Math.ulp(Args.toDouble(x)));
    }

    private static Object whole(Object x, DoubleUnaryOperator rounding) {
        return Py.isInt(x) ? Args.integer(x) : Truncation.of(rounding.applyAsDouble(Args.toDouble(x)));
    }

    private static void defineOfTwo(Members<Object> m) {
        ofTwo(m, "atan2(y, x, /)", "The angle of the point (x, y).", InverseAngles::atan2);
        ofTwo(m, "copysign(x, y, /)", "The size of x with the sign of y.", Math::copySign);
        ofTwo(m, "fmod(x, y, /)", "The remainder with the sign of x.", (x, y) -> x % y);
        ofTwo(m, "remainder(x, y, /)", "The distance from the nearest multiple of y.", Math::IEEEremainder);
        ofTwo(m, "nextafter(x, y, /)", "The float next to x, towards y.", Math::nextAfter);
        ofTwo(m, "pow(x, y, /)", "x to the power y, as a float.", (x, y) -> {
            double result = x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
            if (Double.isInfinite(result) && Double.isFinite(x) && Double.isFinite(y)) {
                throw x == 0 ? domainError() : rangeError();
            }
            return result;
        });
        m.function(
                "isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0)",
                "Whether two numbers differ by no more than a tolerance.",
                (task, a, b, relative, absolute) ->
                        isClose(Args.toDouble(a), Args.toDouble(b), Args.toDouble(relative), Args.toDouble(absolute)));
    }

    private static void ofTwo(Members<Object> m, String signature, String doc, DoubleBinaryOperator function) {
        m.function(signature, doc, (task, first, second) -> {
            double x = Args.toDouble(first);
            double y = Args.toDouble(second);
            double result = function.applyAsDouble(x, y);
            if (Double.isNaN(result) && !Double.isNaN(x) && !Double.isNaN(y)) {
                throw domainError();
            }
            return result;
        });
    }

    private static boolean isClose(double a, double b, double relative, double absolute) {
        if (relative < 0 || absolute < 0) {
            throw Errors.valueError("tolerances must be non-negative");
        }
        double allowed = Math.max(relative * Math.max(Math.abs(a), Math.abs(b)), absolute);
        return a == b || (Double.isFinite(a) && Double.isFinite(b) && Math.abs(a - b) <= allowed);
    }
}
