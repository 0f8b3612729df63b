package dev.jysh.lang.core;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Strings;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import org.jspecify.annotations.Nullable;

/** The built-in types that make one iterator from others. */
final class Iterators {
    static final PyType ENUMERATE = PyType.of(
            "enumerate",
            "",
            (Members<Object> m) -> m.function(
                    "enumerate(iterable, start=0)",
                    "Pairs of a number and an item.",
                    (task, items, start) -> enumerate(Args.integer(start), Py.iterate(task, items))));
    static final PyType FILTER = PyType.of(
            "filter",
            "",
            (Members<Object> m) -> m.function(
                    "filter(function, iterable, /)",
                    "The items for which a function is true; with None, the true ones.",
                    (task, test, items) -> filter(test, Py.iterate(task, items))));
    static final PyType MAP = PyType.of(
            "map",
            "",
            (Members<Object> m) -> m.function(
                    "map(function=?, /, *iterables)",
                    "A function's results for the items of one or more iterables.",
                    (task, function, sources) -> map(function, iterators(task, sources))));
    static final PyType ZIP = PyType.of(
            "zip",
            "",
            (Members<Object> m) -> m.function(
                    "zip(*iterables, strict=False)",
                    "Tuples of one item from each iterable, until the shortest ends.",
                    (task, sources, strict) -> zip(iterators(task, sources), Py.truth(strict))));
    static final PyType REVERSED = PyType.of(
            "reversed",
            "",
            (Members<Object> m) -> m.function(
                    "reversed(sequence, /)",
                    "The items from the last to the first.",
                    (task, items) -> reversed(task, items)));

    private Iterators() {}

    /** An iterator of a type that code can name. */
    private abstract static class Typed extends PyIterator {
        private final PyType type;

        Typed(PyType type) {
            super(type.name());
            this.type = type;
        }

        @Override
        public PyType type() {
            return type;
        }
    }

    private static PyIterator[] iterators(Task task, Object sources) {
        PyIterator[] iterators = new PyIterator[((PyTuple) sources).size()];
        for (int i = 0; i < iterators.length; i++) {
            iterators[i] = Py.iterate(task, ((PyTuple) sources).get(i));
        }
        return iterators;
    }

    /** Takes an item from each source, and gives how many had one. */
    private static int takeEach(Task task, PyIterator[] sources, Object[] items) {
        for (int i = 0; i < sources.length; i++) {
            Object item = sources[i].next(task);
            if (item == null) {
                return i;
            }
            items[i] = item;
        }
        return sources.length;
    }

    /** A function's result; null if it raises StopIteration, which ends the iterator that called it. */
    private static @Nullable Object result(Task task, Object function, Object... arguments) {
        try {
            return Py.call(task, function, arguments);
        } catch (PyError error) {
            if (error.is(Errors.STOP_ITERATION)) {
                return null;
            }
            throw error;
        }
    }

    private static PyIterator enumerate(Object start, PyIterator items) {
        return new Typed(ENUMERATE) {
            private Object number = start;

            @Override
            public @Nullable Object next(Task task) {
                Object item = items.next(task);
                if (item == null) {
                    return null;
                }
                PyTuple pair = PyTuple.of(number, item);
                number = IntArithmetic.subtract(number, -1L);
                return pair;
            }
        };
    }

    private static PyIterator filter(Object test, PyIterator items) {
        return new Typed(FILTER) {
            @Override
            public @Nullable Object next(Task task) {
                for (Object item = items.next(task); item != null; item = items.next(task)) {
                    Interruption.check();
                    Object verdict = test == None.VALUE ? item : result(task, test, item);
                    if (verdict == null || Py.truth(verdict)) {
                        return verdict == null ? null : item;
                    }
                }
                return null;
            }
        };
    }

    private static PyIterator map(Object function, PyIterator[] sources) {
        if (sources.length == 0) {
            throw Errors.typeError("map() must have at least two arguments.");
        }
        return new Typed(MAP) {
            @Override
            public @Nullable Object next(Task task) {
                Object[] items = new Object[sources.length];
                return takeEach(task, sources, items) < items.length ? null : result(task, function, items);
            }
        };
    }

    private static PyIterator zip(PyIterator[] sources, boolean strict) {
        return new Typed(ZIP) {
            @Override
            public @Nullable Object next(Task task) {
                Object[] items = new Object[sources.length];
                int taken = takeEach(task, sources, items);
                if (taken == items.length) {
                    return taken == 0 ? null : PyTuple.of(items);
                } else if (strict && taken > 0) {
                    throw uneven(taken, "shorter");
                }
                for (int i = 1; strict && i < sources.length; i++) {
                    if (sources[i].next(task) != null) {
                        throw uneven(i, "longer");
                    }
                }
                return null;
            }
        };
    }

    private static PyError uneven(int index, String how) {
        return Errors.valueError("zip() argument " + (index + 1) + " is " + how + " than argument"
                + (index == 1 ? " 1" : "s 1-" + index));
    }

    private static PyIterator reversed(Task task, Object sequence) {
        PyIterator items = sequence instanceof String text
                ? Strings.reversed(text)
                : sequence instanceof PyObject object ? object.reversed(task) : null;
        if (items == null) {
            throw Errors.typeError("'" + Py.typeName(sequence) + "' object is not reversible");
        } else if (!items.type().name().equals(REVERSED.name())) {
            return items;
        }
        return new Typed(REVERSED) {
            @Override
            public @Nullable Object next(Task consumer) {
                return items.next(consumer);
            }
        };
    }

    /** {@code iter(function, sentinel)}. */
    static PyIterator until(Object function, Object sentinel) {
        if (!Py.isCallable(function)) {
            throw Errors.typeError("iter(v, w): v must be callable");
        }
        return new PyIterator("callable_iterator") {
            private boolean ended;

            @Override
            public @Nullable Object next(Task task) {
                Object item = ended ? null : result(task, function);
                ended = item == null || Py.sameOrEqual(sentinel, item);
                return ended ? null : item;
            }
        };
    }
}
