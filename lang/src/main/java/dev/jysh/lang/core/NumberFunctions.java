package dev.jysh.lang.core;

import dev.jysh.lang.format.FloatText;
import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Truncation;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.text.CodePoints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Declares the built-in functions on numbers and characters. */
final class NumberFunctions {
    private static final int MOST_PLACES = 400;

    private NumberFunctions() {}

    static void define(Members<Object> m) {
        m.function("abs(x, /)", "The absolute value.", (task, x) -> {
            if (!Py.isNumber(x)) {
                throw Errors.typeError("bad operand type for abs(): '" + Py.typeName(x) + "'");
            }
            return Arithmetic.abs(WrittenNumber.plain(x));
        });
        m.function("bin(number, /)", "An integer in binary, as in 0b101.", (task, x) -> inRadix(x, "0b", 2));
        m.function("oct(number, /)", "An integer in octal, as in 0o755.", (task, x) -> inRadix(x, "0o", 8));
        m.function("hex(number, /)", "An integer in hexadecimal, as in 0xff.", (task, x) -> inRadix(x, "0x", 16));
        m.function("chr(i, /)", "The character of a code point.", (task, i) -> {
            if (!Character.isValidCodePoint(Args.toInt(i))) {
                throw Errors.valueError("chr() arg not in range(0x110000)");
            }
            return CodePoints.of(Args.toInt(i));
        });
        m.function("ord(c, /)", "The code point of a character.", (task, c) -> ord(c));
        m.function("divmod(x, y, /)", "The pair (x // y, x % y).", (task, x, y) -> divmod(task, x, y));
        m.function(
                "pow(base, exp, mod=None)",
                "base ** exp, modulo mod if it is given.",
                (task, base, exponent, modulus) -> modulus == None.VALUE
                        ? Operators.binary(task, BinaryOperator.POWER, base, exponent)
                        : modularPower(base, exponent, modulus));
        m.function(
                "round(number, ndigits=None)",
                "Rounds to an int, or to some decimal places; a half goes to the even side.",
                (task, number, places) -> round(WrittenNumber.plain(number), places));
    }

    private static String inRadix(Object number, String prefix, int radix) {
        BigInteger value = Args.toBigInteger(number);
        return (value.signum() < 0 ? "-" : "") + prefix + value.abs().toString(radix);
    }

    private static long ord(Object character) {
        String text = Py.text(character);
        if (text == null) {
            throw Errors.typeError("ord() expected string of length 1, but " + Py.typeName(character) + " found");
        } else if (CodePoints.length(text) != 1) {
            throw Errors.typeError(
                    "ord() expected a character, but string of length " + CodePoints.length(text) + " found");
        }
        return text.codePointAt(0);
    }

    private static PyTuple divmod(Task task, Object left, Object right) {
        if (!Py.isNumber(left) || !Py.isNumber(right)) {
            throw Operators.mismatch("divmod()", left, right);
        } else if (left instanceof Double || right instanceof Double) {
            Args.toDouble(left);
            Arithmetic.divisor(right, "float divmod()");
        }
        return PyTuple.of(
                Operators.binary(task, BinaryOperator.FLOOR_DIVIDE, left, right),
                Operators.binary(task, BinaryOperator.MODULO, left, right));
    }

    private static Object modularPower(Object base, Object exponent, Object modulus) {
        if (base instanceof Double || exponent instanceof Double || modulus instanceof Double) {
            throw Errors.typeError("pow() 3rd argument not allowed unless all arguments are integers");
        } else if (!Py.isInt(base) || !Py.isInt(exponent) || !Py.isInt(modulus)) {
            throw Errors.typeError("unsupported operand type(s) for ** or pow(): '" + Py.typeName(base) + "', '"
                    + Py.typeName(exponent) + "', '" + Py.typeName(modulus) + "'");
        }
        BigInteger size = Args.toBigInteger(modulus).abs();
        if (size.signum() == 0) {
            throw Errors.valueError("pow() 3rd argument cannot be 0");
        } else if (Args.toBigInteger(exponent).signum() < 0
                && !Args.toBigInteger(base).gcd(size).equals(BigInteger.ONE)) {
            throw Errors.valueError("base is not invertible for the given modulus");
        }
        return IntArithmetic.modulo(
                Py.integer(Args.toBigInteger(base).modPow(Args.toBigInteger(exponent), size)), Args.integer(modulus));
    }

    private static Object round(Object number, Object places) {
        if (!Py.isNumber(number)) {
            throw Errors.typeError("type " + Py.typeName(number) + " doesn't define __round__ method");
        } else if (places == None.VALUE) {
            return number instanceof Double real ? Truncation.of(Math.rint(real)) : Args.integer(number);
        } else if (number instanceof Double real) {
            int kept = within(places, MOST_PLACES);
            double rounded = Double.isFinite(real) ? FloatText.round(real, kept) : real;
            if (Double.isFinite(real) && Double.isInfinite(rounded)) {
                throw Errors.overflowError("rounded value too large to represent");
            }
            return rounded;
        }
        BigInteger whole = Args.toBigInteger(number);
        int scale = Math.min(0, within(places, whole.bitLength() + 1));
        return Py.integer(
                new BigDecimal(whole).setScale(scale, RoundingMode.HALF_EVEN).toBigInteger());
    }

    private static int within(Object places, int most) {
        return Args.toBigInteger(places)
                .min(BigInteger.valueOf(most))
                .max(BigInteger.valueOf(-most))
                .intValue();
    }
}
