package dev.jysh.lang.core;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyRange;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PySlice;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Types;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;

/** Declares {@code list}, {@code tuple}, {@code range} and {@code slice}. */
final class SequenceMethods {
    private SequenceMethods() {}

    static void defineTuple(Members<PyTuple> m) {
        m.function(
                "tuple(iterable=(), /)",
                "A sequence that cannot change.",
                (task, items) -> Py.typeOf(items) == Types.TUPLE ? items : PyTuple.of(Py.toArray(task, items)));
        defineSearches(m);
    }

    private static <S extends PySequence> void defineSearches(Members<S> m) {
        m.method("count(value, /)", "How many items equal the value.", (task, self, value) -> {
            long count = 0;
            for (int i = 0; i < self.size(); i++) {
                count += Py.sameOrEqual(self.get(i), value) ? 1 : 0;
            }
            return count;
        });
        m.method(
                "index(value, start=0, stop=?, /)",
                "Where the value first stands; ValueError if it is not there.",
                (task, self, value, start, stop) -> {
                    int index = self.indexOf(value, bound(start, self), bound(stop, self));
                    if (index < 0) {
                        throw Errors.valueError(
                                self instanceof PyTuple
                                        ? "tuple.index(x): x not in tuple"
                                        : Py.repr(value) + " is not in list");
                    }
                    return (long) index;
                });
    }

    private static long bound(Object given, PySequence sequence) {
        if (given != Args.ABSENT && !Py.isInt(given)) {
            throw Errors.typeError("slice indices must be integers or have an __index__ method");
        }
        return Args.bound(given, sequence.size(), sequence.size());
    }

    static void defineList(Members<PyList> m) {
        m.function(
                "list(iterable=(), /)",
                "A sequence that can change.",
                (task, items) -> PyList.of(Py.toArray(task, items)));
        defineSearches(m);
        m.method("append(object, /)", "Adds an item at the end.", (task, self, item) -> {
            self.add(item);
            return None.VALUE;
        });
        m.method("extend(iterable, /)", "Adds every item of an iterable at the end.", (task, self, items) -> {
            self.extend(task, items);
            return None.VALUE;
        });
        m.method("insert(index, object, /)", "Adds an item before an index.", (task, self, index, item) -> {
            int at = (int) Math.min(self.size(), Args.bound(Args.toLong(index), self.size(), 0));
            return replace(self, at, at, item);
        });
        m.method(
                "pop(index=-1, /)",
                "Removes an item and gives it.",
                (task, self, index) -> pop(self, Args.toLong(index)));
        m.method("remove(value, /)", "Removes the first item that equals the value.", (task, self, value) -> {
            int index = self.indexOf(value, 0, self.size());
            if (index < 0) {
                throw Errors.valueError("list.remove(x): x not in list");
            }
            return replace(self, index, index + 1);
        });
        m.method("clear()", "Removes every item.", (task, self) -> replace(self, 0, self.size()));
        m.method(
                "copy()",
                "A new list of the same items.",
                (task, self) -> self.getItem(task, new PySlice(None.VALUE, None.VALUE, None.VALUE)));
        m.method("reverse()", "Turns the list round, in place.", (task, self) -> {
            Object[] items = self.toArray();
            Collections.reverse(Arrays.asList(items));
            return replace(self, 0, items.length, items);
        });
        m.method(
                "sort(*, key=None, reverse=False)",
                "Sorts in place, keeping equal items in their order.",
                (task, self, key, reverse) -> sort(task, self, key, Args.toInt(reverse) != 0));
    }

    private static None replace(PyList list, int from, int to, Object... items) {
        list.replace(from, to, items);
        return None.VALUE;
    }

    private static Object pop(PyList list, long given) {
        long index = given < 0 ? given + list.size() : given;
        if (index < 0 || index >= list.size()) {
            throw Errors.indexError(list.size() == 0 ? "pop from empty list" : "pop index out of range");
        }
        Object item = list.get((int) index);
        list.replace((int) index, (int) index + 1);
        return item;
    }

    /** As in CPython, the list is empty while it is sorted, so that a key that changes it is noticed. */
    private static None sort(Task task, PyList list, Object key, boolean reverse) {
        Object[] result = list.toArray();
        Object[] sorting = result.clone();
        list.replace(0, result.length);
        try {
            Sorting.sort(task, sorting, key, reverse);
            result = sorting;
            if (list.size() > 0) {
                throw Errors.valueError("list modified during sort");
            }
        } finally {
            list.replace(0, list.size(), result);
        }
        return None.VALUE;
    }

    static void defineRange(Members<PyRange> m) {
        m.function(
                "range(start, stop=?, step=1, /)",
                "The integers from start (0 if only one bound is given) up to stop.",
                (task, start, stop, step) -> {
                    Object first = Args.integer(start);
                    return stop == Args.ABSENT
                            ? new PyRange(0L, first, 1L)
                            : new PyRange(first, Args.integer(stop), nonZero(step));
                });
        m.property("start", "The first item.", (task, self) -> self.start());
        m.property("stop", "The bound, which is not an item.", (task, self) -> self.stop());
        m.property("step", "The distance between items.", (task, self) -> self.step());
        m.method(
                "count(value, /)",
                "1 if the value is an item, else 0.",
                (task, self, value) -> self.contains(task, value) ? 1L : 0L);
        m.method("index(value, /)", "Where the value stands; ValueError if it is not there.", (task, self, value) -> {
            Object index = self.indexOf(value);
            if (index == null) {
                throw Errors.valueError(
                        Py.isInt(value) ? Py.repr(value) + " is not in range" : "sequence.index(x): x not in sequence");
            }
            return index;
        });
    }

    private static Object nonZero(Object step) {
        if (!Py.truth(Args.integer(step))) {
            throw Errors.valueError("range() arg 3 must not be zero");
        }
        return Args.integer(step);
    }

    static void defineSlice(Members<PySlice> m) {
        m.function(
                "slice(start, stop=?, step=None, /)",
                "What start:stop:step stands for in a subscript.",
                (task, start, stop, step) -> stop == Args.ABSENT
                        ? new PySlice(None.VALUE, start, None.VALUE)
                        : new PySlice(start, stop, step));
        m.property("start", "The first bound.", (task, self) -> self.start());
        m.property("stop", "The second bound.", (task, self) -> self.stop());
        m.property("step", "The stride.", (task, self) -> self.step());
        m.method(
                "indices(length, /)",
                "The arguments of the range that it picks from a sequence of this length.",
                (task, self, length) -> {
                    if (Args.toBigInteger(length).signum() < 0) {
                        throw Errors.valueError("length should not be negative");
                    }
                    BigInteger[] parts = self.indices(Args.toBigInteger(length));
                    return PyTuple.of(Py.integer(parts[0]), Py.integer(parts[1]), Py.integer(parts[2]));
                });
    }
}
