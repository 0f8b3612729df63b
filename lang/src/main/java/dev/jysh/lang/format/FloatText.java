package dev.jysh.lang.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The decimal digits of a double, rounded from its exact binary value. */
public final class FloatText {
    /** No two decimals of this many digits are the same normal double. */
    private static final int UNAMBIGUOUS_DIGITS = 15;

    /** Past this many places, every digit of a double is zero. */
    private static final int MOST_PLACES = 1100;

    private FloatText() {}

    /** The shortest text that reads back as the same double. */
    public static String repr(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        String java = Double.toString(value);
        if (java.length() <= UNAMBIGUOUS_DIGITS && java.indexOf('E') < 0) {
            return java;
        }
        Digits digits = Digits.of(shortest(Math.abs(value)));
        String text = digits.exponent < -4 || digits.exponent >= 16 ? digits.scientific(false) : digits.plain(".0");
        return value < 0 ? "-" + text : text;
    }

    /** Python's {@code round(value, places)}; infinite if the result is too large. */
    public static double round(double value, int places) {
        if (!Double.isFinite(value) || places > MOST_PLACES) {
            return value;
        }
        BigDecimal rounded = new BigDecimal(value).setScale(Math.max(places, -MOST_PLACES), RoundingMode.HALF_EVEN);
        return Math.copySign(Double.parseDouble(rounded.toString()), value);
    }

    /** The {@code f} form of a finite magnitude. */
    public static String fixed(double magnitude, int places, boolean keepPoint) {
        double scaled = magnitude * Math.pow(10, places);
        // The product is rounded too, which can matter only if it lands on a half.
        if (places > 0
                && places <= UNAMBIGUOUS_DIGITS
                && scaled < 0x1p50
                && Math.abs(scaled - Math.rint(scaled)) != 0.5) {
            return BigDecimal.valueOf((long) Math.rint(scaled), places).toPlainString();
        }
        String text = new BigDecimal(magnitude)
                .setScale(Math.min(places, MOST_PLACES), RoundingMode.HALF_EVEN)
                .toPlainString();
        return places == 0 && keepPoint ? text + "." : text + "0".repeat(Math.max(0, places - MOST_PLACES));
    }

    /** The {@code e} form of a finite magnitude. */
    public static String scientific(double magnitude, int places, boolean keepPoint) {
        return rounded(magnitude, places + 1).padded(places + 1).scientific(keepPoint);
    }

    /** The {@code g} form of a finite magnitude; with {@code pointZero}, a whole number ends in ".0". */
    public static String general(double magnitude, int precision, boolean keepZeros, boolean pointZero) {
        int count = Math.max(1, precision);
        Digits digits = rounded(magnitude, count).padded(keepZeros ? count : 0);
        if (digits.exponent < -4 || digits.exponent >= (pointZero ? count - 1 : count)) {
            return digits.scientific(keepZeros);
        }
        return digits.plain(pointZero ? ".0" : keepZeros ? "." : "");
    }

    private static Digits rounded(double magnitude, int count) {
        return Digits.of(new BigDecimal(magnitude).round(new MathContext(count, RoundingMode.HALF_EVEN)));
    }

    /** Before Java 19, Double.toString can give more digits than needed, and not always the nearest. */
    private static BigDecimal shortest(double magnitude) {
        BigDecimal exact = new BigDecimal(magnitude);
        for (int count = magnitude < Double.MIN_NORMAL ? 1 : UNAMBIGUOUS_DIGITS; ; count++) {
            BigDecimal nearest = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
            if (Double.parseDouble(nearest.toString()) == magnitude) {
                return nearest;
            }
            // Above a power of two the doubles lie further apart, so the farther neighbour may still read back.
            BigDecimal above = exact.round(new MathContext(count, RoundingMode.UP));
            if (Double.parseDouble(above.toString()) == magnitude) {
                return above;
            }
        }
    }

    /** Significant digits, and the power of ten of the first. */
    private record Digits(String digits, int exponent) {
        static Digits of(BigDecimal value) {
            BigDecimal bare = value.stripTrailingZeros();
            return new Digits(bare.unscaledValue().toString(), bare.precision() - bare.scale() - 1);
        }

        Digits padded(int count) {
            return new Digits(digits + "0".repeat(Math.max(0, count - digits.length())), exponent);
        }

        String scientific(boolean keepPoint) {
            String point = digits.length() > 1 || keepPoint ? "." : "";
            String power = (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
            return digits.charAt(0) + point + digits.substring(1) + power;
        }

        String plain(String afterWhole) {
            if (exponent < 0) {
                return "0." + "0".repeat(-exponent - 1) + digits;
            } else if (digits.length() <= exponent + 1) {
                return padded(exponent + 1).digits + afterWhole;
            }
            return digits.substring(0, exponent + 1) + "." + digits.substring(exponent + 1);
        }
    }
}
