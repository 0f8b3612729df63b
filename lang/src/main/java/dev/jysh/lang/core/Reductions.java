package dev.jysh.lang.core;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;

/** Declares the built-in functions that consume an iterable. */
final class Reductions {
    private Reductions() {}

    static void define(Members<Object> m) {
        m.function("len(obj, /)", "The number of items.", (task, value) -> Py.length(value));
        m.function("all(iterable, /)", "Whether every item is true.", (task, items) -> !holdsOne(task, items, false));
        m.function("any(iterable, /)", "Whether some item is true.", (task, items) -> holdsOne(task, items, true));
        m.function(
                "max(*args, key=None, default=?)",
                "The largest item of an iterable, or the largest argument.",
                (task, items, key, otherwise) -> extreme(task, Comparison.GREATER, (PyTuple) items, key, otherwise));
        m.function(
                "min(*args, key=None, default=?)",
                "The smallest item of an iterable, or the smallest argument.",
                (task, items, key, otherwise) -> extreme(task, Comparison.LESS, (PyTuple) items, key, otherwise));
        m.function(
                "sum(iterable, /, start=0)",
                "The start plus every item.",
                (task, items, start) -> sum(task, Py.iterate(task, items), start));
        m.function(
                "sorted(iterable, /, *, key=None, reverse=False)",
                "A new list of the items in order; equal ones keep theirs.",
                (task, items, key, reverse) -> {
                    Object[] sorted = Py.toArray(task, items);
                    Sorting.sort(task, sorted, key, Args.toInt(reverse) != 0);
                    return PyList.of(sorted);
                });
        m.function(
                "iter(object, sentinel=?, /)",
                "An iterator over an iterable, or over a function's results up to a sentinel.",
                (task, source, sentinel) ->
                        sentinel == Args.ABSENT ? Py.iterate(task, source) : Iterators.until(source, sentinel));
        m.function(
                "next(iterator, default=?, /)",
                "The next item of an iterator, or the default at its end.",
                (task, iterator, otherwise) -> next(task, iterator, otherwise));
    }

    static Object next(Task task, Object iterator, Object otherwise) {
        if (!(iterator instanceof PyIterator items)) {
            throw Errors.typeError("'" + Py.typeName(iterator) + "' object is not an iterator");
        }
        Object item = items.next(task);
        if (item == null && otherwise == Args.ABSENT) {
            throw Errors.of(Errors.STOP_ITERATION);
        }
        return item == null ? otherwise : item;
    }

    private static boolean holdsOne(Task task, Object iterable, boolean truth) {
        PyIterator items = Py.iterate(task, iterable);
        for (Object item = items.next(task); item != null; item = items.next(task)) {
            Interruption.check();
            if (Py.truth(item) == truth) {
                return true;
            }
        }
        return false;
    }

    private static Object extreme(Task task, Comparison better, PyTuple arguments, Object key, Object otherwise) {
        String name = better == Comparison.LESS ? "min" : "max";
        if (arguments.size() == 0) {
            throw Errors.typeError(name + " expected at least 1 argument, got 0");
        } else if (arguments.size() > 1 && otherwise != Args.ABSENT) {
            throw Errors.typeError("Cannot specify a default for " + name + "() with multiple positional arguments");
        }
        PyIterator items = Py.iterate(task, arguments.size() == 1 ? arguments.get(0) : arguments);
        Object best = otherwise;
        Object bestKey = null;
        for (Object item = items.next(task); item != null; item = items.next(task)) {
            Interruption.check();
            Object itemKey = key == None.VALUE ? item : Py.callee(key).call1(task, item);
            if (bestKey == null || Py.compare(better, itemKey, bestKey)) {
                best = item;
                bestKey = itemKey;
            }
        }
        if (best == Args.ABSENT) {
            throw Errors.valueError(name + "() arg is an empty sequence");
        }
        return best;
    }

    private static Object sum(Task task, PyIterator items, Object start) {
        if (Py.text(start) != null) {
            throw Errors.typeError("sum() can't sum strings [use ''.join(seq) instead]");
        }
        Object total = start;
        for (Object item = items.next(task); item != null; item = items.next(task)) {
            Interruption.check();
            total = Operators.binary(task, BinaryOperator.ADD, total, item);
        }
        return total;
    }
}
