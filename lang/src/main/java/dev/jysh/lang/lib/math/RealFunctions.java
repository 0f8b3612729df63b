package dev.jysh.lang.lib.math;

import java.math.BigDecimal;
import java.math.MathContext;

/** The functions of C's math library that java.lang.Math lacks or rounds otherwise. Outside their domains they give NaN. */
final class RealFunctions {
    private static final double LN2 = 0.6931471805599453;
    private static final double LOG10_E = 0.4342944819032518;
    private static final double LOG10_2 = 0.30102999566361177;
    private static final double LOG10_2_REST = 3.694239077158931e-13;
    private static final double LOG2_E = 1.4426950408889634;
    private static final double LOG2_E_REST = 2.0355273740931033e-17;

    /** Above this, x² + 1 is x². */
    private static final double HUGE = 0x1p28;

    private static final String TWO_OVER_ROOT_PI = "1.12837916709551257389615890312154517168810125865799771368817144";

    /** Lanczos's approximation of Γ as a rational function of degree 12, lowest power first. */
    private static final double LANCZOS_G = 6.024680040776729583740234375;

    private static final double[] NUMERATOR = {
        23531376880.410759688, 42919803642.649098769, 35711959237.355668049, 17921034426.037209700,
        6039542586.3520280051, 1439720407.3117216737, 248874557.86205415651, 31426415.585400194381,
        2876370.6289353724412, 186056.26539522349504, 8071.6720023658162106, 210.82427775157934587,
        2.5066282746310002702
    };
    private static final double[] DENOMINATOR = {
        0, 39916800, 120543840, 150917976, 105258076, 45995730, 13339535, 2637558, 357423, 32670, 1925, 66, 1
    };

    private RealFunctions() {}

    /** Java's own is built on a less exact exp. */
    static double cosh(double x) {
        double a = Math.abs(x);
        return a < LN2 / 2 || a > 700 ? Math.cosh(x) : 0.5 * Math.exp(a) + 0.5 / Math.exp(a);
    }

    /** The exponent and the fraction are taken apart, and summed in the order that gives glibc's last digit. */
    static double log10(double x) {
        if (!(x > 0) || Double.isInfinite(x)) {
            return Math.log(x);
        }
        int exponent = x < 1 ? exponent(x) : exponent(x) - 1;
        return exponent * LOG10_2_REST + LOG10_E * Math.log(Math.scalb(x, -exponent)) + exponent * LOG10_2;
    }

    static double asinh(double x) {
        double a = Math.abs(x);
        double root = Math.sqrt(a * a + 1);
        double result = a > HUGE
                ? Math.log(a) + LN2
                : a > 2 ? Math.log(2 * a + 1 / (root + a)) : Math.log1p(a + a * a / (1 + root));
        return Math.copySign(result, x);
    }

    static double acosh(double x) {
        double t = x - 1;
        if (x > 2) {
            return x > HUGE ? Math.log(x) + LN2 : Math.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
        }
        return t < 0 ? Double.NaN : Math.log1p(t + Math.sqrt(2 * t + t * t));
    }

    static double atanh(double x) {
        double a = Math.abs(x);
        double ratio = a < 0.5 ? 2 * a + 2 * a * a / (1 - a) : 2 * a / (1 - a);
        return a > 1 ? Double.NaN : Math.copySign(Math.log1p(ratio) / 2, x);
    }

    /** Sums the series of atanh in twice a double's precision, since log(x) / log(2) is often a bit off. */
    static double log2(double x) {
        if (!(x > 0) || Double.isInfinite(x)) {
            return Math.log(x);
        }
        int exponent = exponent(x);
        exponent -= Math.scalb(x, -exponent) < Math.sqrt(0.5) ? 1 : 0;
        double m = Math.scalb(x, -exponent);
        double s = (m - 1) / (m + 1);
        double rest = (Math.fma(-s, m + 1, m - 1) - s * (m - ((m + 1) - 1))) / (m + 1);
        double tail = 0;
        for (int k = 27; k >= 3; k -= 2) {
            tail = (tail + 1.0 / k) * s * s;
        }
        double high = 2 * s * LOG2_E;
        double low = Math.fma(2 * s, LOG2_E, -high) + 2 * (s * LOG2_E_REST + (rest + s * tail) * LOG2_E);
        double sum = exponent + high;
        return sum + ((exponent - sum + high) + low);
    }

    /** The e of C's frexp, for which x / 2^e is at least a half and less than one in size. */
    static int exponent(double x) {
        return Math.abs(x) < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p64) - 63 : Math.getExponent(x) + 1;
    }

    static double erf(double x) {
        if (x == 0 || !(Math.abs(x) < 6)) {
            return Math.signum(x);
        }
        return erfSeries(x).doubleValue();
    }

    static double erfc(double x) {
        if (x > 6 && x < 28) {
            double fraction = x;
            for (int k = 40; k > 0; k--) {
                fraction = x + k / 2.0 / fraction;
            }
            double head = (float) x;
            return Math.exp(-head * head) * Math.exp((head - x) * (head + x)) / Math.sqrt(Math.PI) / fraction;
        }
        return Math.abs(x) <= 6 ? BigDecimal.ONE.subtract(erfSeries(x)).doubleValue() : 1 - Math.signum(x);
    }

    private static BigDecimal erfSeries(double x) {
        MathContext context = new MathContext(60);
        BigDecimal power = new BigDecimal(x);
        BigDecimal square = power.multiply(power, context).negate();
        BigDecimal sum = power;
        for (int n = 1; n < 20 + 32 * Math.abs(x); n++) {
            power = power.multiply(square).divide(BigDecimal.valueOf(n), context);
            sum = sum.add(power.divide(BigDecimal.valueOf(2L * n + 1), context), context);
        }
        return sum.multiply(new BigDecimal(TWO_OVER_ROOT_PI), context);
    }

    static double gamma(double x) {
        double a = Math.abs(x);
        if (x == Math.floor(x) && x <= 23) {
            double factorial = x <= 0 ? Double.NaN : 1;
            for (int i = 2; i < x; i++) {
                factorial *= i;
            }
            return factorial;
        } else if (a < 1e-20) {
            return 1 / x;
        } else if (a > 200) {
            return x > 0 ? Double.POSITIVE_INFINITY : 0 / sinPi(x);
        }
        double shift = LANCZOS_G - 0.5;
        double y = a + shift;
        double lost = (a > shift ? y - a - shift : y - shift - a) * LANCZOS_G / y;
        // A large power is applied in two halves, so that it cannot overflow before the result does.
        double power = a < 140 ? Math.pow(y, a - 0.5) : Math.pow(y, a / 2 - 0.25);
        double again = a < 140 ? 1 : power;
        if (x > 0) {
            double scaled = lanczos(a) / Math.exp(y);
            return (scaled + lost * scaled) * power * again;
        }
        double scaled = -Math.PI / sinPi(a) / a * Math.exp(y) / lanczos(a);
        return (scaled - lost * scaled) / power / again;
    }

    static double lgamma(double x) {
        double a = Math.abs(x);
        if (Double.isInfinite(x)) {
            return a;
        } else if (x == Math.floor(x) && x <= 2) {
            return x <= 0 ? Double.NaN : 0;
        } else if (a < 1e-20) {
            return -Math.log(a);
        }
        double log = Math.log(lanczos(a)) - LANCZOS_G + (a - 0.5) * (Math.log(a + LANCZOS_G - 0.5) - 1);
        return x > 0 ? log : Math.log(Math.PI) - Math.log(Math.abs(sinPi(a))) - Math.log(a) - log;
    }

    private static double lanczos(double x) {
        double above = 0;
        double below = 0;
        for (int i = 0; i < NUMERATOR.length; i++) {
            int k = NUMERATOR.length - 1 - i;
            above = x < 5 ? above * x + NUMERATOR[k] : above / x + NUMERATOR[i];
            below = x < 5 ? below * x + DENOMINATOR[k] : below / x + DENOMINATOR[i];
        }
        return above / below;
    }

    /** sin(πx), with the argument reduced before it is multiplied. */
    private static double sinPi(double x) {
        double turn = Math.abs(x) % 2;
        long quarters = Math.round(2 * turn);
        double angle = Math.PI * (turn - quarters / 2.0);
        double value = quarters % 2 == 0 ? Math.sin(angle) : Math.cos(angle);
        return Math.signum(x) * (quarters == 2 || quarters == 3 ? -value : value);
    }

    /** The Euclidean length, with the squares summed in twice a double's precision. */
    static double length(double[] coordinates) {
        double largest = 0;
        for (double x : coordinates) {
            if (Double.isInfinite(x)) {
                return Double.POSITIVE_INFINITY;
            }
            largest = Math.max(largest, Math.abs(x));
        }
        if (!(largest > 0)) {
            return largest;
        }
        int exponent = exponent(largest);
        double high = 1;
        double low = 0;
        for (double coordinate : coordinates) {
            double x = Math.scalb(coordinate, -exponent);
            double sum = high + x * x;
            low += (high - sum + x * x) + Math.fma(x, x, -(x * x));
            high = sum;
        }
        double root = Math.sqrt(high - 1 + low);
        return Math.scalb(root + (Math.fma(-root, root, high - 1) + low) / (2 * root), exponent);
    }
}
