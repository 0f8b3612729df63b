package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set or a frozenset. Each operation adds items in the order that CPython's does, so the results iterate alike. */
public final class PySet extends PyObject {
    private final boolean frozen;
    private SetTable table = new SetTable();

    /** An empty set. A frozen one is filled with {@link #add} before any code sees it. */
    public PySet(boolean frozen) {
        this.frozen = frozen;
    }

    public static PySet of(Task task, Object iterable, boolean frozen) {
        PySet set = new PySet(frozen);
        set.update(task, iterable);
        return set;
    }

    public boolean isFrozen() {
        return frozen;
    }

    public int size() {
        return table.size();
    }

    public void add(Object item) {
        table.add(item, Py.hash(item));
    }

    /** A copy of the items. */
    public List<Object> asList() {
        List<Object> items = new ArrayList<>(size());
        for (int place = 0; place < table.capacity(); place++) {
            Object item = table.at(place);
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }

    /** A set can be looked up, as the frozenset of its items. */
    private static long lookupHash(Object item) {
        return item instanceof PySet set ? set.hashOfItems() : Py.hash(item);
    }

    boolean has(Object item) {
        return table.contains(item, lookupHash(item));
    }

    public boolean discard(Object item) {
        return table.remove(item, lookupHash(item));
    }

    public Object pop() {
        if (size() == 0) {
            throw Errors.keyError("pop from an empty set");
        }
        return table.pop();
    }

    public void clear() {
        table = new SetTable();
    }

    public PySet copy() {
        PySet copy = new PySet(frozen);
        copy.table.addAll(table);
        return copy;
    }

    /** Takes over the items of a set that nothing else holds. */
    public void become(PySet other) {
        table = other.table;
    }

    public void update(Task task, Object iterable) {
        if (iterable instanceof PySet set) {
            table.addAll(set.table);
            return;
        } else if (iterable instanceof PyDict dict) {
            table.expect(dict.size());
        }
        PyIterator items = Py.iterate(task, iterable);
        for (Object item = items.next(task); item != null; item = items.next(task)) {
            Interruption.check();
            add(item);
        }
    }

    public PySet intersection(Task task, Object other) {
        if (other == this) {
            return copy();
        }
        PySet probed = other instanceof PySet set && set.size() > size() ? set : this;
        PySet common = new PySet(frozen);
        PyIterator items = Py.iterate(task, probed == this ? other : this);
        for (Object item = items.next(task); item != null; item = items.next(task)) {
            Interruption.check();
            long hash = Py.hash(item);
            if (probed.table.contains(item, hash)) {
                common.table.add(item, hash);
            }
        }
        return common;
    }

    public PySet difference(Task task, Object other) {
        if (!(other instanceof PySet || other instanceof PyDict) || size() >> 2 > Py.length(other)) {
            PySet rest = copy();
            rest.removeAll(task, other);
            return rest;
        }
        PySet rest = new PySet(frozen);
        for (Object item : asList()) {
            if (!((PyObject) other).contains(task, item)) {
                rest.add(item);
            }
        }
        return rest;
    }

    public void removeAll(Task task, Object other) {
        if (other == this) {
            clear();
            return;
        }
        PyIterator items = Py.iterate(task, other);
        for (Object item = items.next(task); item != null; item = items.next(task)) {
            Interruption.check();
            table.remove(item, Py.hash(item));
        }
        table.tidy();
    }

    public void toggleAll(Task task, Object other) {
        if (other == this) {
            clear();
            return;
        }
        List<Object> items = other instanceof PyDict dict
                ? dict.keys()
                : (other instanceof PySet set ? set : of(task, other, false)).asList();
        for (Object item : items) {
            if (!discard(item)) {
                add(item);
            }
        }
    }

    public PySet symmetricDifference(Task task, Object other) {
        PySet result = of(task, other, frozen);
        result.toggleAll(task, this);
        return result;
    }

    public boolean isSubsetOf(PySet other) {
        if (size() > other.size()) {
            return false;
        }
        for (int place = 0; place < table.capacity(); place++) {
            Object item = table.at(place);
            if (item != null && !other.table.contains(item, table.hashAt(place))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public PyType type() {
        return frozen ? Types.FROZENSET : Types.SET;
    }

    @Override
    public long length() {
        return size();
    }

    @Override
    public boolean contains(Task task, Object item) {
        return has(item);
    }

    @Override
    public PyIterator iterator(Task task) {
        return new PyIterator("set_iterator") {
            private final int size = size();
            private int place;

            @Override
            public @Nullable Object next(Task consumer) {
                if (place != Integer.MAX_VALUE && size != size()) {
                    throw Errors.runtimeError("Set changed size during iteration");
                }
                while (place < table.capacity()) {
                    Object item = table.at(place++);
                    if (item != null) {
                        return item;
                    }
                }
                place = Integer.MAX_VALUE;
                return null;
            }
        };
    }

    @Override
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        if (reflected || !(other instanceof PySet)) {
            return null;
        }
        return switch (operator) {
            case OR -> {
                PySet union = copy();
                if (other != this) {
                    union.update(task, other);
                }
                yield union;
            }
            case AND -> intersection(task, other);
            case SUBTRACT -> difference(task, other);
            case XOR -> symmetricDifference(task, other);
            default -> null;
        };
    }

    @Override
    public @Nullable Object inPlace(Task task, BinaryOperator operator, Object other) {
        if (frozen || !(other instanceof PySet)) {
            return null;
        }
        switch (operator) {
            case OR -> update(task, other);
            case AND -> become(intersection(task, other));
            case SUBTRACT -> removeAll(task, other);
            case XOR -> toggleAll(task, other);
            default -> {
                return null;
            }
        }
        return this;
    }

    @Override
    public @Nullable Boolean compare(Comparison operator, Object other) {
        if (!(other instanceof PySet set)) {
            return null;
        }
        return operator.holds(size() - set.size()) && (size() < set.size() ? isSubsetOf(set) : set.isSubsetOf(this));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PySet set && size() == set.size() && isSubsetOf(set);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hashOfItems());
    }

    @Override
    public long hash() {
        if (!frozen) {
            throw Errors.unhashable(this);
        }
        return hashOfItems();
    }

    /** CPython's hash of a frozenset, which does not depend on the order of the items. */
    private long hashOfItems() {
        long hash = (size() + 1L) * 1927868237L;
        for (int place = 0; place < table.capacity(); place++) {
            if (table.at(place) != null) {
                long item = table.hashAt(place);
                hash ^= (item ^ 89869747L ^ (item << 16)) * 3644798167L;
            }
        }
        hash = (hash ^ (hash >>> 11) ^ (hash >>> 25)) * 69069L + 907133923L;
        return hash == -1 ? 590923713L : hash;
    }

    @Override
    public String repr() {
        return Nesting.repr(this);
    }
}
