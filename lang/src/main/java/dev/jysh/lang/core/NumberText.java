package dev.jysh.lang.core;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Numerals;
import dev.jysh.lang.value.Py;
import dev.jysh.text.CodePoints;
import java.math.BigInteger;

/** Reads numbers from text, as {@code int()} and {@code float()} do. */
final class NumberText {
    private static final int LONGEST_QUOTE = 200;
    private static final int DIGITS_IN_LONG = 12;

    private NumberText() {}

    /** A base of 0 takes the base from a prefix, as a literal does. */
    static Object parseInt(String text, int base) {
        String plain = plain(text);
        int at = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
        int prefixed =
                plain.startsWith("0x", at) ? 16 : plain.startsWith("0o", at) ? 8 : plain.startsWith("0b", at) ? 2 : -1;
        int radix = base != 0 ? base : prefixed > 0 ? prefixed : 10;
        if (radix == prefixed) {
            at += plain.startsWith("_", at + 2) ? 3 : 2;
        }
        if (at < plain.length() && afterDigits(plain, at, radix) == plain.length()) {
            String digits = plain.substring(at).replace("_", "");
            Numerals.requireConvertible(digits.length());
            Object size = digits.length() <= DIGITS_IN_LONG
                    ? (Object) Long.parseLong(digits, radix)
                    : Py.integer(new BigInteger(digits, radix));
            if (base != 0 || prefixed > 0 || digits.charAt(0) != '0' || size.equals(0L)) {
                return plain.startsWith("-") ? Arithmetic.negate(size) : size;
            }
        }
        String quoted = Py.repr(text);
        throw Errors.valueError("invalid literal for int() with base " + base + ": "
                + quoted.substring(0, Math.min(LONGEST_QUOTE, quoted.length())));
    }

    static double parseFloat(String text) {
        String plain = plain(text);
        int start = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
        String word = plain.substring(start);
        if (word.equals("inf") || word.equals("infinity")) {
            return plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        } else if (word.equals("nan")) {
            return Double.NaN;
        }
        int point = afterDigits(plain, start, 10);
        int end = plain.startsWith(".", point) ? afterDigits(plain, point + 1, 10) : point;
        boolean valid = point > start || end > point + 1;
        if (plain.startsWith("e", end)) {
            int exponent = end + (plain.startsWith("-", end + 1) || plain.startsWith("+", end + 1) ? 2 : 1);
            end = afterDigits(plain, exponent, 10);
            valid &= end > exponent;
        }
        if (!valid || end < plain.length()) {
            throw Errors.valueError("could not convert string to float: " + Py.repr(text));
        }
        return Double.parseDouble(plain.replace("_", ""));
    }

    /** Where a run of digits, with single underscores between them, ends. */
    private static int afterDigits(String text, int from, int radix) {
        int at = from;
        while (isDigit(text, at, radix) || (at > from && text.startsWith("_", at) && isDigit(text, at + 1, radix))) {
            at++;
        }
        return at;
    }

    private static boolean isDigit(String text, int at, int radix) {
        return at < text.length() && Character.digit(text.charAt(at), radix) >= 0;
    }

    /** The text in lower-case ASCII, with the digits of any script, and without the space around it. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if (CodePoints.isSpace(c)) {
                plain.append(' ');
            } else if (c < 0x80) {
                plain.append(Character.toLowerCase((char) c));
            } else {
                plain.append(Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : '?');
            }
        }
        return plain.toString().strip();
    }
}
