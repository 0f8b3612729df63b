package dev.jysh.lang.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A range. Its bounds may be of any size; walking and indexing are done in longs where they fit. */
public final class PyRange extends PyObject {
    private static final int SMALL_BITS = 62;

    private final Object start;
    private final Object stop;
    private final Object step;

    /** The number of items, if all three parts are small; otherwise negative. */
    private final long count;

    /** Each part is a Long or a BigInteger, and the step is not zero. */
    public PyRange(Object start, Object stop, Object step) {
        this.start = start;
        this.stop = stop;
        this.step = step;
        if (isSmall(start) && isSmall(stop) && isSmall(step)) {
            long stride = (Long) step;
            long distance = stride > 0 ? (Long) stop - (Long) start : (Long) start - (Long) stop;
            count = distance <= 0 ? 0 : (distance - 1) / Math.abs(stride) + 1;
        } else {
            count = -1;
        }
    }

    private static boolean isSmall(Object part) {
        return part instanceof Long value && value > -(1L << SMALL_BITS) && value < 1L << SMALL_BITS;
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

    private BigInteger size() {
        if (count >= 0) {
            return BigInteger.valueOf(count);
        }
        BigInteger stride = Args.toBigInteger(step);
        BigInteger distance = Args.toBigInteger(stop).subtract(Args.toBigInteger(start));
        return distance.signum() != stride.signum()
                ? BigInteger.ZERO
                : distance.abs().subtract(BigInteger.ONE).divide(stride.abs()).add(BigInteger.ONE);
    }

    private Object at(BigInteger index) {
        return Py.integer(Args.toBigInteger(step).multiply(index).add(Args.toBigInteger(start)));
    }

    /** Where an item stands; null if it is not there. */
    public @Nullable Object indexOf(Object item) {
        if (!Py.isNumber(item) || (item instanceof Double real && (real.isInfinite() || real != Math.rint(real)))) {
            return null;
        }
        BigInteger value = item instanceof Double real ? new BigDecimal(real).toBigInteger() : Args.toBigInteger(item);
        BigInteger[] steps = value.subtract(Args.toBigInteger(start)).divideAndRemainder(Args.toBigInteger(step));
        return steps[1].signum() == 0 && steps[0].signum() >= 0 && steps[0].compareTo(size()) < 0
                ? Py.integer(steps[0])
                : null;
    }

    @Override
    public PyType type() {
        return Types.RANGE;
    }

    @Override
    public long length() {
        return count >= 0 ? count : Args.toLong(Py.integer(size()));
    }

    @Override
    public boolean truth() {
        return size().signum() != 0;
    }

    @Override
    public boolean contains(Task task, Object item) {
        return indexOf(item) != null;
    }

    @Override
    public Object getItem(Task task, Object key) {
        if (key instanceof PySlice slice) {
            BigInteger[] indices = slice.indices(size());
            return new PyRange(
                    at(indices[0]), at(indices[1]), Py.integer(indices[2].multiply(Args.toBigInteger(step))));
        } else if (!Py.isInt(key)) {
            throw Errors.typeError("range indices must be integers or slices, not " + Py.typeName(key));
        }
        BigInteger given = Args.toBigInteger(key);
        BigInteger index = given.signum() < 0 ? given.add(size()) : given;
        if (index.signum() < 0 || index.compareTo(size()) >= 0) {
            throw Errors.indexError("range object index out of range");
        }
        return at(index);
    }

    @Override
    public PyIterator iterator(Task task) {
        if (count >= 0) {
            return new Steps((Long) start, (Long) step, count);
        }
        return new PyIterator("longrange_iterator") {
            private final BigInteger size = size();
            private BigInteger taken = BigInteger.ZERO;

            @Override
            public @Nullable Object next(Task consumer) {
                if (taken.equals(size)) {
                    return null;
                }
                Object item = at(taken);
                taken = taken.add(BigInteger.ONE);
                return item;
            }
        };
    }

    @Override
    public PyIterator reversed(Task task) {
        return Py.iterate(task, getItem(task, new PySlice(None.VALUE, None.VALUE, -1L)));
    }

    private static final class Steps extends PyIterator {
        private final long step;
        private long next;
        private long remaining;

        Steps(long first, long step, long count) {
            super("range_iterator");
            this.step = step;
            next = first;
            remaining = count;
        }

        @Override
        public @Nullable Object next(Task task) {
            if (remaining == 0) {
                return null;
            }
            remaining--;
            long item = next;
            next = item + step;
            return item;
        }
    }

    /** What decides the items, so that ranges with the same items are equal. */
    private PyTuple essence() {
        BigInteger size = size();
        return PyTuple.of(
                Py.integer(size), size.signum() == 0 ? None.VALUE : start, size.bitLength() <= 1 ? None.VALUE : step);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PyRange range && essence().equals(range.essence());
    }

    @Override
    public int hashCode() {
        return essence().hashCode();
    }

    @Override
    public String repr() {
        return "range(" + start + ", " + stop + (step.equals(1L) ? "" : ", " + step) + ")";
    }
}
