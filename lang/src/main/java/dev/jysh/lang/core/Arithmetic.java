package dev.jysh.lang.core;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import org.jspecify.annotations.Nullable;

/** The operators on ints, bools and floats. */
final class Arithmetic {

    private Arithmetic() {}

    /** The result for two numbers; null if they do not support the operator. */
    static @Nullable Object apply(BinaryOperator operator, Object left, Object right) {
        if (left instanceof Double || right instanceof Double) {
            return ofFloats(operator, left, right);
        }
        Object result = IntArithmetic.apply(operator, Args.integer(left), Args.integer(right));
        boolean logical = left instanceof Boolean
                && right instanceof Boolean
                && (operator == BinaryOperator.AND || operator == BinaryOperator.OR || operator == BinaryOperator.XOR);
        return logical && result != null ? (Object) Py.truth(result) : result;
    }

    private static @Nullable Object ofFloats(BinaryOperator operator, Object left, Object right) {
        return switch (operator) {
            case ADD -> Args.toDouble(left) + Args.toDouble(right);
            case SUBTRACT -> Args.toDouble(left) - Args.toDouble(right);
            case MULTIPLY -> Args.toDouble(left) * Args.toDouble(right);
            case DIVIDE -> Args.toDouble(left) / divisor(right, "float division by zero");
            case FLOOR_DIVIDE -> floorDivide(Args.toDouble(left), divisor(right, "float floor division by zero"));
            case MODULO -> modulo(Args.toDouble(left), divisor(right, "float modulo"));
            case POWER -> power(Args.toDouble(left), Args.toDouble(right));
            default -> null;
        };
    }

    static double divisor(Object number, String ifZero) {
        double value = Args.toDouble(number);
        if (value == 0) {
            throw Errors.zeroDivisionError(ifZero);
        }
        return value;
    }

    private static double modulo(double left, double right) {
        double rest = left % right;
        if (rest == 0) {
            return Math.copySign(0, right);
        }
        return (rest < 0) == (right < 0) ? rest : rest + right;
    }

    private static double floorDivide(double left, double right) {
        double rest = left % right;
        double quotient = (left - rest) / right - (rest != 0 && (rest < 0) != (right < 0) ? 1 : 0);
        if (quotient == 0) {
            return Math.copySign(0, left / right);
        }
        double floor = Math.floor(quotient);
        return quotient - floor > 0.5 ? floor + 1 : floor;
    }

    static double power(double base, double exponent) {
        boolean finite = Double.isFinite(base) && Double.isFinite(exponent);
        if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
            return 1;
        } else if (finite && base == 0 && exponent < 0) {
            throw Errors.zeroDivisionError("0.0 cannot be raised to a negative power");
        } else if (finite && base < 0 && exponent != Math.rint(exponent)) {
            throw Errors.unsupported("a complex number (from a fractional power of a negative number)");
        }
        double result = Math.pow(base, exponent);
        if (finite && Double.isInfinite(result)) {
            throw Errors.of(Errors.OVERFLOW_ERROR, 34L, "Numerical result out of range");
        }
        return result;
    }

    static Object negate(Object number) {
        return number instanceof Double real ? (Object) (-real) : IntArithmetic.subtract(0L, Args.integer(number));
    }

    static Object abs(Object number) {
        if (number instanceof Double real) {
            return Math.abs(real);
        }
        return IntArithmetic.sign(Args.integer(number)) < 0 ? negate(number) : Args.integer(number);
    }
}
