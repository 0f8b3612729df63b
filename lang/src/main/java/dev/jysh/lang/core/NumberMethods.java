package dev.jysh.lang.core;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Truncation;
import dev.jysh.lang.value.WrittenNumber;
import java.math.BigInteger;

/** Declares {@code int}, {@code bool} and {@code float}. */
final class NumberMethods {
    private static final int FRACTION_BITS = 52;

    private NumberMethods() {}

    static void defineBool(Members<Object> m) {
        m.function("bool(x=False, /)", "Whether a value counts as true.", (task, x) -> Py.truth(x));
    }

    static void defineInt(Members<Object> m) {
        m.function(
                "int(x=?, /, base=?)",
                "An integer of any size, from a number or from text.",
                (task, x, base) -> toInt(x, base));
        m.method("bit_length()", "The number of bits in the absolute value.", (task, self) ->
                (long) Args.toBigInteger(self).abs().bitLength());
        m.method("bit_count()", "The number of ones in the absolute value.", (task, self) ->
                (long) Args.toBigInteger(self).abs().bitCount());
        m.method("conjugate()", "The number itself.", (task, self) -> Args.integer(self));
        m.method("as_integer_ratio()", "The pair (self, 1).", (task, self) -> PyTuple.of(Args.integer(self), 1L));
        m.property("real", "The number itself.", (task, self) -> Args.integer(self));
        m.alias("numerator", "real");
        m.property("imag", "Zero.", (task, self) -> 0L);
        m.property("denominator", "One.", (task, self) -> 1L);
        m.functionN("to_bytes(*args, **kwargs)", "Not supported.", (task, arguments) -> {
            throw Errors.unsupported("bytes");
        });
        m.alias("from_bytes", "to_bytes");
    }

    private static Object toInt(Object value, Object base) {
        String text = Py.text(value);
        if (base != Args.ABSENT) {
            if (value == Args.ABSENT) {
                throw Errors.typeError("int() missing string argument");
            } else if (!(Args.integer(base) instanceof Long radix)
                    || radix < 0
                    || radix == 1
                    || radix > Character.MAX_RADIX) {
                throw Errors.valueError("int() base must be >= 2 and <= 36, or 0");
            } else if (text == null) {
                throw Errors.typeError("int() can't convert non-string with explicit base");
            }
            return NumberText.parseInt(text, Args.toInt(base));
        } else if (text != null) {
            return NumberText.parseInt(text, 10);
        } else if (WrittenNumber.plain(value) instanceof Double real) {
            return Truncation.of(real);
        } else if (value != Args.ABSENT && !Py.isInt(value)) {
            throw Errors.typeError("int() argument must be a string, a bytes-like object or a real number, not '"
                    + Py.typeName(value) + "'");
        }
        return value == Args.ABSENT ? (Object) 0L : Args.integer(value);
    }

    static void defineFloat(Members<Double> m) {
        m.function("float(x=0, /)", "A floating-point number, from a number or from text.", (task, x) -> toFloat(x));
        m.method(
                "is_integer()",
                "Whether it has no fraction.",
                (task, self) -> Double.isFinite(self) && self == Math.rint(self));
        m.method("conjugate()", "The number itself.", (task, self) -> self);
        m.method(
                "as_integer_ratio()",
                "The exact value as a pair of integers in lowest terms.",
                (task, self) -> ratio(self));
        m.method("hex()", "The exact value in hexadecimal.", (task, self) -> hex(self));
        m.function(
                "fromhex(string, /)",
                "The float that hexadecimal text stands for.",
                (task, text) -> fromHex(Args.str(text, "fromhex() argument")));
        m.property("real", "The number itself.", (task, self) -> self);
        m.property("imag", "Zero.", (task, self) -> 0.0);
    }

    private static Object toFloat(Object value) {
        String text = Py.text(value);
        if (text != null) {
            return NumberText.parseFloat(text);
        } else if (!Py.isNumber(value)) {
            throw Errors.typeError(
                    "float() argument must be a string or a real number, not '" + Py.typeName(value) + "'");
        }
        return value instanceof Double ? value : (Object) Args.toDouble(value);
    }

    private static PyTuple ratio(double value) {
        if (Double.isNaN(value)) {
            throw Errors.valueError("cannot convert NaN to integer ratio");
        } else if (Double.isInfinite(value)) {
            throw Errors.overflowError("cannot convert Infinity to integer ratio");
        }
        int exponent = Math.getExponent(value) - FRACTION_BITS;
        BigInteger top = BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(Math.max(0, exponent));
        BigInteger bottom = BigInteger.ONE.shiftLeft(Math.max(0, -exponent));
        BigInteger common = top.gcd(bottom);
        return PyTuple.of(Py.integer(top.divide(common)), Py.integer(bottom.divide(common)));
    }

    private static String hex(double value) {
        if (!Double.isFinite(value)) {
            return Py.repr(value);
        }
        String[] parts = Double.toHexString(value).split("p", 2);
        int fraction = parts[0].length() - parts[0].indexOf('.') - 1;
        return parts[0]
                + "0".repeat(value == 0 ? 0 : FRACTION_BITS / 4 - fraction)
                + (parts[1].startsWith("-") ? "p" : "p+")
                + parts[1];
    }

    private static double fromHex(String text) {
        String plain = NumberText.plain(text);
        if (plain.matches("[-+]?(inf|infinity|nan)")) {
            return NumberText.parseFloat(plain);
        } else if (!plain.matches("[-+]?(0x)?([0-9a-f]+\\.?[0-9a-f]*|\\.[0-9a-f]+)(p[-+]?[0-9]+)?")) {
            throw Errors.valueError("invalid hexadecimal floating-point string");
        }
        double value =
                Double.parseDouble(plain.replaceFirst("^([-+]?)(0x)?", "$10x") + (plain.contains("p") ? "" : "p0"));
        if (Double.isInfinite(value)) {
            throw Errors.overflowError("hexadecimal value too large to represent as a float");
        }
        return value;
    }
}
