package dev.jysh.lang.lib.strings;

import dev.jysh.lang.format.FloatText;
import dev.jysh.lang.format.StringRepr;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Numerals;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.text.CodePoints;
import java.math.BigInteger;
import java.util.Locale;

/** The format mini-language of {@code format}, f-strings and {@code str.format}. */
public final class Formats {
    private static final String FLOAT_TYPES = "eEfFgG%";

    private Formats() {}

    public static String format(Object value, String spec) {
        if (value instanceof PyStr str) {
            return format(str.text(), spec);
        } else if (value instanceof WrittenNumber && !spec.isEmpty()) {
            return format(WrittenNumber.plain(value), spec);
        } else if (value instanceof PyObject object) {
            return object.format(spec);
        } else if (spec.isEmpty()) {
            return Py.str(value);
        }
        FormatSpec parsed = FormatSpec.parse(spec, value);
        int type = parsed.type();
        if (value instanceof String text && type == 's') {
            return text(text, parsed);
        } else if (Py.isInt(value) && "bcdnoxX".indexOf(type) >= 0) {
            return checkedInteger(Args.integer(value), parsed);
        } else if (formatsAsFloat(value, type)) {
            return real(Args.toDouble(value), parsed);
        }
        throw Errors.valueError(
                "Unknown format code " + FormatSpec.quoted(type) + " for object of type '" + Py.typeName(value) + "'");
    }

    private static boolean formatsAsFloat(Object value, int type) {
        return FLOAT_TYPES.indexOf(type) >= 0
                ? Py.isNumber(value)
                : value instanceof Double && (type == 0 || type == 'n');
    }

    /** Applies {@code !s}, {@code !r} or {@code !a}. */
    public static String convert(Object value, int conversion) {
        return switch (conversion) {
            case 's' -> Py.str(value);
            case 'r' -> Py.repr(value);
            case 'a' -> StringRepr.ascii(Py.repr(value));
            default ->
                throw Errors.valueError("Unknown conversion specifier "
                        + FormatSpec.quoted(conversion).replaceAll("^'|'$", ""));
        };
    }

    private static String text(String text, FormatSpec spec) {
        refuse(spec.sign() == ' ', "Space not allowed in string format specifier");
        refuse(spec.sign() != 0, "Sign not allowed in string format specifier");
        refuse(spec.dropsNegativeZero(), "Negative zero coercion (z) not allowed in string format specifier");
        refuse(spec.alternate(), "Alternate form (#) not allowed in string format specifier");
        refuse(spec.align() == '=', "'=' alignment not allowed in string format specifier");
        return spec.text(text);
    }

    private static String checkedInteger(Object value, FormatSpec spec) {
        refuse(spec.precision() >= 0, "Precision not allowed in integer format specifier");
        refuse(spec.dropsNegativeZero(), "Negative zero coercion (z) not allowed in integer format specifier");
        if (spec.type() != 'c') {
            return integer(value, spec);
        }
        refuse(spec.sign() != 0, "Sign not allowed with integer format specifier 'c'");
        refuse(spec.alternate(), "Alternate form (#) not allowed with integer format specifier 'c'");
        if (value instanceof BigInteger) {
            throw Errors.overflowError("Python int too large to convert to C long");
        }
        return spec.text(character(value));
    }

    static String character(Object integer) {
        if (!(integer instanceof Long code) || code < 0 || code > Character.MAX_CODE_POINT) {
            throw Errors.overflowError("%c arg not in range(0x110000)");
        }
        return CodePoints.of(code.intValue());
    }

    /** Writes a Long or a BigInteger. A precision, which only {@code %} allows, is the least number of digits. */
    static String integer(Object value, FormatSpec spec) {
        int type = spec.type();
        int radix = type == 'b' ? 2 : type == 'o' ? 8 : type == 'x' || type == 'X' ? 16 : 10;
        String signed = radix == 10
                ? Py.str(value)
                : value instanceof Long small
                        ? Long.toString(small, radix)
                        : radix == 10 ? Numerals.of((BigInteger) value) : ((BigInteger) value).toString(radix);
        boolean negative = signed.charAt(0) == '-';
        String digits = signed.substring(negative ? 1 : 0);
        if (spec.precision() > digits.length()) {
            digits = "0".repeat(spec.precision() - digits.length()) + digits;
        }
        String prefix = spec.alternate() && radix != 10 ? "0" + (char) type : "";
        return spec.number(negative, prefix, type == 'X' ? digits.toUpperCase(Locale.ROOT) : digits, "");
    }

    static String real(double value, FormatSpec spec) {
        int type = spec.type();
        double magnitude = Math.abs(type == '%' ? value * 100 : value);
        String text = Double.isFinite(magnitude) ? digits(magnitude, spec) : FloatText.repr(magnitude);
        boolean negative = Double.compare(value, 0) < 0
                && !(spec.dropsNegativeZero() && Double.isFinite(magnitude) && Double.parseDouble(text) == 0);
        int whole = 0;
        while (whole < text.length() && Character.isDigit(text.charAt(whole))) {
            whole++;
        }
        String rest = text.substring(whole);
        rest = type == '%' ? rest + "%" : Character.isUpperCase(type) ? rest.toUpperCase(Locale.ROOT) : rest;
        return spec.number(negative, "", text.substring(0, whole), rest);
    }

    private static String digits(double magnitude, FormatSpec spec) {
        if (spec.type() == 0 && spec.precision() < 0) {
            String shortest = FloatText.repr(magnitude);
            return spec.alternate() && !shortest.contains(".") ? shortest.replace("e", ".e") : shortest;
        }
        int precision = spec.precision() < 0 ? 6 : spec.precision();
        return switch (spec.type()) {
            case 'f', 'F', '%' -> FloatText.fixed(magnitude, precision, spec.alternate());
            case 'e', 'E' -> FloatText.scientific(magnitude, precision, spec.alternate());
            default -> FloatText.general(magnitude, precision, spec.alternate(), spec.type() == 0);
        };
    }

    private static void refuse(boolean condition, String message) {
        if (condition) {
            throw Errors.valueError(message);
        }
    }
}
