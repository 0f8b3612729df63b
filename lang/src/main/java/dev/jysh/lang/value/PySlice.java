package dev.jysh.lang.value;

import dev.jysh.lang.syntax.Comparison;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** {@code start:stop:step}. Each part is None or, by the time that it is used, an int. */
public final class PySlice extends PyObject {
    private final Object start;
    private final Object stop;
    private final Object step;

    /** The positions that a slice picks from a sequence of known length. */
    public record Span(int start, int step, int count) {
        public int at(int index) {
            return start + index * step;
        }
    }

    public PySlice(Object start, Object stop, Object step) {
        this.start = start;
        this.stop = stop;
        this.step = step;
    }

    public Object start() {
        return start;
    }

    public Object stop() {
        return stop;
    }

    public Object step() {
        return step;
    }

    public Span within(int length) {
        long stride =
                step == None.VALUE ? 1 : Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, saturated(step)));
        if (stride == 0) {
            throw Errors.valueError("slice step cannot be zero");
        }
        int lowest = stride < 0 ? -1 : 0;
        int highest = length + lowest;
        long from = start == None.VALUE ? (stride < 0 ? highest : lowest) : clamp(start, length, lowest);
        long to = stop == None.VALUE ? (stride < 0 ? lowest : highest) : clamp(stop, length, lowest);
        long distance = stride < 0 ? from - to : to - from;
        return new Span((int) from, (int) stride, distance <= 0 ? 0 : (int) ((distance - 1) / Math.abs(stride) + 1));
    }

    private static long clamp(Object bound, int length, int lowest) {
        long index = saturated(bound);
        return index < 0 ? Math.max(lowest, index + length) : Math.min(length + lowest, index);
    }

    /** Start, stop and step for a length of any size, as {@code slice.indices} gives them. */
    public BigInteger[] indices(BigInteger length) {
        BigInteger stride = step == None.VALUE ? BigInteger.ONE : exact(step);
        if (stride.signum() == 0) {
            throw Errors.valueError("slice step cannot be zero");
        }
        boolean back = stride.signum() < 0;
        BigInteger lowest = BigInteger.valueOf(back ? -1 : 0);
        BigInteger highest = length.add(lowest);
        return new BigInteger[] {
            start == None.VALUE ? (back ? highest : lowest) : clamp(start, length, lowest),
            stop == None.VALUE ? (back ? lowest : highest) : clamp(stop, length, lowest),
            stride
        };
    }

    private static BigInteger clamp(Object bound, BigInteger length, BigInteger lowest) {
        BigInteger index = exact(bound);
        return index.signum() < 0
                ? lowest.max(index.add(length))
                : length.add(lowest).min(index);
    }

    private static BigInteger exact(Object bound) {
        if (!Py.isInt(bound)) {
            throw Errors.typeError("slice indices must be integers or None or have an __index__ method");
        }
        return Args.toBigInteger(bound);
    }

    /** A bound as a long; one that does not fit is as good as the largest that does. */
    static long saturated(Object bound) {
        if (bound instanceof Long small) {
            return small;
        }
        BigInteger value = exact(bound);
        return value.bitLength() < Long.SIZE ? value.longValue() : value.signum() * Long.MAX_VALUE;
    }

    private PyTuple parts() {
        return PyTuple.of(start, stop, step);
    }

    @Override
    public PyType type() {
        return Types.SLICE;
    }

    @Override
    public @Nullable Boolean compare(Comparison operator, Object other) {
        return other instanceof PySlice slice ? parts().compare(operator, slice.parts()) : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PySlice slice && parts().equals(slice.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public long hash() {
        throw Errors.unhashable(this);
    }

    @Override
    public String repr() {
        return "slice" + parts().repr();
    }
}
