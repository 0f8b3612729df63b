package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A range of numbers with round, labelled places along it. */
record Axis(double low, double high, List<Tick> ticks) {
    private static final String SUFFIXES = " kMGT";

    record Tick(double value, String label) {}

    /** An axis that holds a range and ends at ticks, of which it has about as many as wanted, or fewer. */
    static Axis around(double min, double max, int wanted, boolean whole) {
        double pad = min < max ? 0 : Math.max(whole || min == 0 ? 1 : 0, Math.abs(min) / 10);
        BigDecimal from = BigDecimal.valueOf(min).subtract(BigDecimal.valueOf(pad));
        BigDecimal to = BigDecimal.valueOf(max).add(BigDecimal.valueOf(pad));
        BigDecimal step = step(to.subtract(from), Math.max(1, wanted - 1), whole);
        List<BigDecimal> places = new ArrayList<>();
        places.add(from.divide(step, 0, RoundingMode.FLOOR).multiply(step));
        while (places.get(places.size() - 1).compareTo(to) < 0) {
            places.add(places.get(places.size() - 1).add(step));
        }
        List<Tick> ticks = labelled(places, step);
        return new Axis(ticks.get(0).value, ticks.get(ticks.size() - 1).value, ticks);
    }

    /** An axis over exactly a range, with the round ticks that fall inside it. */
    static Axis over(double min, double max, int wanted, boolean whole) {
        Axis wider = around(min, max, wanted, whole);
        List<Tick> inside = wider.ticks.stream()
                .filter(tick -> tick.value >= min && tick.value <= max)
                .toList();
        return min < max && inside.size() > 1 ? new Axis(min, max, inside) : wider;
    }

    /** A number to a few significant digits. */
    static String brief(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = exact.round(new MathContext(Math.max(4, Math.min(12, exact.precision() - exact.scale()))));
        return plain(rounded.stripTrailingZeros());
    }

    /** How far along a value is, from 0 to 1. */
    double share(double value) {
        // Halves, because the range of two huge doubles may not be one.
        return high / 2 > low / 2 ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0.5;
    }

    int widestLabel() {
        return ticks.stream().mapToInt(tick -> Screen.widthOf(tick.label)).max().orElse(0);
    }

    /** The least of 1, 2 or 5 times a power of ten that covers a span in so many steps. */
    private static BigDecimal step(BigDecimal span, int steps, boolean whole) {
        BigDecimal least = span.divide(BigDecimal.valueOf(steps), MathContext.DECIMAL64);
        least = whole ? least.max(BigDecimal.ONE) : least;
        int exponent = least.precision() - least.scale() - 1;
        for (int digit : new int[] {1, 2, 5}) {
            BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
            if (step.compareTo(least) >= 0) {
                return step;
            }
        }
        return BigDecimal.ONE.scaleByPowerOfTen(exponent + 1);
    }

    private static List<Tick> labelled(List<BigDecimal> places, BigDecimal step) {
        BigDecimal largest =
                places.get(0).abs().max(places.get(places.size() - 1).abs());
        int digits = largest.precision() - largest.scale();
        int thousands = digits > 5 && digits <= 15 ? Math.min((digits - 1) / 3, (1 - step.scale()) / 3) : 0;
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal place : places) {
            String label = thousands > 0 && place.signum() != 0
                    ? plain(place.scaleByPowerOfTen(-3 * thousands)) + SUFFIXES.charAt(thousands)
                    : plain(place);
            ticks.add(new Tick(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, place.doubleValue())), label));
        }
        return ticks;
    }

    private static String plain(BigDecimal number) {
        int digits = number.precision() - number.scale();
        if (number.signum() == 0) {
            return "0";
        }
        return digits > 15 || digits < -5
                ? number.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e')
                : number.toPlainString();
    }
}
