package dev.jysh.lang.core;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;

/** Declares {@code set} and {@code frozenset}. */
final class SetMethods {
    private SetMethods() {}

    static void defineFrozen(Members<PySet> m) {
        m.function(
                "frozenset(iterable=(), /)",
                "A set that cannot change, and so can be a key.",
                (task, items) -> items instanceof PySet set && set.isFrozen() ? set : PySet.of(task, items, true));
        defineQueries(m);
    }

    private static void defineQueries(Members<PySet> m) {
        m.method("copy()", "A set of the same items.", (task, self) -> self.isFrozen() ? self : self.copy());
        m.method(
                "union(*others)",
                "The items that are in any of them.",
                (task, self, others) -> addAll(task, self.copy(), others));
        m.method(
                "intersection(*others)",
                "The items that are in all of them.",
                (task, self, others) -> intersection(task, self, others));
        m.method("difference(*others)", "The items that are in none of the others.", (task, self, others) -> {
            PyTuple all = (PyTuple) others;
            PySet rest = all.size() == 0 ? self.copy() : self.difference(task, all.get(0));
            for (int i = 1; i < all.size(); i++) {
                rest.removeAll(task, all.get(i));
            }
            return rest;
        });
        m.method(
                "symmetric_difference(other, /)",
                "The items that are in just one of the two.",
                (task, self, other) -> self.symmetricDifference(task, other));
        m.method(
                "issubset(other, /)",
                "Whether the other has every item of this.",
                (task, self, other) -> self.isSubsetOf(asSet(task, other)));
        m.method(
                "issuperset(other, /)",
                "Whether this has every item of the other.",
                (task, self, other) -> asSet(task, other).isSubsetOf(self));
        m.method(
                "isdisjoint(other, /)",
                "Whether the two have no item in common.",
                (task, self, other) -> self.intersection(task, other).size() == 0);
    }

    static void define(Members<PySet> m) {
        m.function(
                "set(iterable=(), /)",
                "Distinct items, in no particular order.",
                (task, items) -> PySet.of(task, items, false));
        defineQueries(m);
        m.method("add(item, /)", "Adds an item, unless it is there.", (task, self, item) -> {
            self.add(item);
            return None.VALUE;
        });
        m.method("discard(item, /)", "Removes an item, if it is there.", (task, self, item) -> {
            self.discard(item);
            return None.VALUE;
        });
        m.method("remove(item, /)", "Removes an item; KeyError if it is not there.", (task, self, item) -> {
            if (!self.discard(item)) {
                throw Errors.keyError(item);
            }
            return None.VALUE;
        });
        m.method("pop()", "Removes some item and gives it.", (task, self) -> self.pop());
        m.method("clear()", "Removes every item.", (task, self) -> {
            self.clear();
            return None.VALUE;
        });
        defineUpdates(m);
    }

    private static void defineUpdates(Members<PySet> m) {
        m.method("update(*others)", "Adds the items of the others.", (task, self, others) -> {
            addAll(task, self, others);
            return None.VALUE;
        });
        m.method("intersection_update(*others)", "Keeps the items that all the others have.", (task, self, others) -> {
            self.become(intersection(task, self, others));
            return None.VALUE;
        });
        m.method("difference_update(*others)", "Removes the items of the others.", (task, self, others) -> {
            for (Object other : ((PyTuple) others).toArray()) {
                self.removeAll(task, other);
            }
            return None.VALUE;
        });
        m.method(
                "symmetric_difference_update(other, /)",
                "Keeps the items that are in just one of the two.",
                (task, self, other) -> {
                    self.toggleAll(task, other);
                    return None.VALUE;
                });
    }

    private static PySet asSet(Task task, Object items) {
        return items instanceof PySet set ? set : PySet.of(task, items, false);
    }

    private static PySet addAll(Task task, PySet set, Object others) {
        for (Object other : ((PyTuple) others).toArray()) {
            set.update(task, other);
        }
        return set;
    }

    private static PySet intersection(Task task, PySet set, Object others) {
        PySet common = set;
        for (Object other : ((PyTuple) others).toArray()) {
            common = common.intersection(task, other);
        }
        return common == set ? set.copy() : common;
    }
}
