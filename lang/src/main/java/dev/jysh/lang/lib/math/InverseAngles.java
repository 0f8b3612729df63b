package dev.jysh.lang.lib.math;

/**
 * The inverse trigonometric functions, rounded correctly as glibc's are. Java's are often a last digit off, so each
 * result gets one step of Newton's method in twice a double's precision.
 */
final class InverseAngles {
    /** Enough of the series of sine and cosine for an angle up to π. */
    private static final int TERMS = 40;

    private InverseAngles() {}

    /** A number as the sum of a double and a much smaller one. */
    private record Wide(double high, double low) {
        static Wide sum(double a, double b) {
            double high = a + b;
            double fromB = high - a;
            return new Wide(high, (a - (high - fromB)) + (b - fromB));
        }

        Wide plus(Wide other) {
            Wide highs = sum(high, other.high);
            return sum(highs.high, highs.low + low + other.low);
        }

        Wide times(double factor) {
            double product = high * factor;
            return sum(product, Math.fma(high, factor, -product) + low * factor);
        }

        Wide over(double divisor) {
            double quotient = high / divisor;
            return sum(quotient, (Math.fma(-quotient, divisor, high) + low) / divisor);
        }
    }

    static double asin(double x) {
        double angle = Math.asin(x);
        return x != 0 && Math.abs(x) < 1
                ? angle - wave(angle, true).plus(new Wide(-x, 0)).high / Math.cos(angle)
                : angle;
    }

    static double acos(double x) {
        double angle = Math.acos(x);
        return Math.abs(x) < 1 ? angle + wave(angle, false).plus(new Wide(-x, 0)).high / Math.sin(angle) : angle;
    }

    static double atan2(double y, double x) {
        double angle = Math.atan2(y, x);
        double distance = Math.hypot(x, y);
        if (!(distance > 1e-100 && distance < 1e100 && Math.abs(angle) > 1e-100)) {
            return angle;
        }
        return angle + wave(angle, false).times(y).plus(wave(angle, true).times(-x)).high / distance;
    }

    /** The sine or the cosine. */
    private static Wide wave(double angle, boolean sine) {
        Wide term = new Wide(sine ? angle : 1, 0);
        Wide sum = term;
        for (int n = sine ? 3 : 2; n < TERMS; n += 2) {
            term = term.times(angle).times(-angle).over(n * (n - 1.0));
            sum = sum.plus(term);
        }
        return sum;
    }
}
