package dev.jysh.lang.lib.math;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Marker;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.math.BigDecimal;
import java.util.Arrays;

/** The functions of {@code math} on any number of values. */
final class Aggregates {
    private Aggregates() {}

    static void define(Members<Object> m) {
        m.function(
                "fsum(seq, /)", "The sum of floats, with no loss along the way.", (task, all) -> sum(reals(task, all)));
        m.function("prod(iterable, /, *, start=1)", "The product.", Aggregates::product);
        m.function(
                "hypot(*coordinates)",
                "The distance from the origin.",
                (task, all) -> RealFunctions.length(reals(task, all)));
        m.function("dist(p, q, /)", "The distance between two points.", (task, from, to) -> {
            double[] p = reals(task, from);
            double[] q = reals(task, to);
            if (p.length != q.length) {
                throw Errors.valueError("both points must have the same number of dimensions");
            }
            Arrays.setAll(p, i -> p[i] - q[i]);
            return RealFunctions.length(p);
        });
    }

    private static double[] reals(Task task, Object iterable) {
        return Arrays.stream(Py.toArray(task, iterable))
                .mapToDouble(Args::toDouble)
                .toArray();
    }

    private static double sum(double[] numbers) {
        BigDecimal exact = BigDecimal.ZERO;
        double infinities = 0;
        boolean nan = false;
        for (double number : numbers) {
            Interruption.check();
            if (Double.isFinite(number)) {
                exact = exact.add(new BigDecimal(number));
            } else if (Double.isNaN(number)) {
                nan = true;
            } else {
                infinities += number;
            }
        }
        double sum = Double.parseDouble(exact.toString());
        if (Double.isInfinite(sum)) {
            throw Errors.overflowError("intermediate overflow in fsum");
        } else if (Double.isNaN(infinities)) {
            throw Errors.valueError("-inf + inf in fsum");
        }
        return nan ? Double.NaN : sum + infinities;
    }

    private static Object product(Task task, Object iterable, Object start) {
        Object product = start;
        for (Object factor : Py.toArray(task, iterable)) {
            Interruption.check();
            Object result = times(task, product, "__mul__", factor);
            result = result == Marker.NOT_IMPLEMENTED ? times(task, factor, "__rmul__", product) : result;
            if (result == Marker.NOT_IMPLEMENTED) {
                throw Errors.typeError("unsupported operand type(s) for *: '" + Py.typeName(product) + "' and '"
                        + Py.typeName(factor) + "'");
            }
            product = result;
        }
        return product;
    }

    /** The operators are built on top of this package, so they are reached by their special methods. */
    private static Object times(Task task, Object self, String method, Object other) {
        Object bound = Attributes.find(task, self, method);
        return bound == null ? Marker.NOT_IMPLEMENTED : Py.call(task, bound, other);
    }
}
