package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A dict: entries in the order of insertion, with an open-addressed index. A subclass that keeps its entries elsewhere
 * overrides {@link #size}, {@link #get}, {@link #put}, {@link #remove} and {@link #contents}; the rest follows.
 */
public class PyDict extends PyObject {
    private static final int[] NO_INDEX = new int[1];
    private static final Object[] NO_ENTRIES = {};

    /** Entry numbers from 1, by hash; 0 is a free place. The entry of a removed key stays until the next rebuild. */
    private int[] index = NO_INDEX;

    private int[] hashes = NO_INDEX;

    /** Keys at even places and values after them; both null once removed. */
    private @Nullable Object[] entries = NO_ENTRIES;

    private int used;
    private int size;

    /** Places of the index that are taken. It exceeds {@code used} once the last entries were removed. */
    private int taken;

    public PyDict() {}

    public static PyDict copyOf(Map<?, ?> map) {
        PyDict dict = new PyDict();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            dict.put(entry.getKey(), entry.getValue());
        }
        return dict;
    }

    public int size() {
        return size;
    }

    /** The value of a key; null if there is none. */
    public @Nullable Object get(Object key) {
        int entry = find(key, spread(key));
        return entry < 0 ? null : entries[2 * entry + 1];
    }

    public void put(Object key, Object value) {
        int hash = spread(key);
        int entry = find(key, hash);
        if (entry < 0) {
            if (2 * taken == entries.length) {
                rebuild();
            }
            entry = append(key, hash);
            size++;
        }
        entries[2 * entry + 1] = value;
    }

    /** Removes a key and gives its value; null if there was none. */
    public @Nullable Object remove(Object key) {
        int entry = find(key, spread(key));
        if (entry < 0) {
            return null;
        }
        Object value = entries[2 * entry + 1];
        entries[2 * entry] = null;
        entries[2 * entry + 1] = null;
        size--;
        return value;
    }

    /** The key that was added last; null if there is none. */
    public final @Nullable Object lastKey() {
        PyDict contents = contents();
        while (contents.used > 0 && contents.keyAt(contents.used - 1) == null) {
            contents.used--;
        }
        return contents.used == 0 ? null : contents.keyAt(contents.used - 1);
    }

    /** A plain dict with the present entries, for reading only. It is this one unless a subclass says otherwise. */
    protected PyDict contents() {
        return this;
    }

    /** A copy of the keys, in order. */
    public final List<Object> keys() {
        return column(0);
    }

    /** A copy of the values, in the order of {@link #keys()}. */
    public final List<Object> values() {
        return column(1);
    }

    private List<Object> column(int offset) {
        PyDict contents = contents();
        List<Object> column = new ArrayList<>(contents.size);
        for (int entry = 0; entry < contents.used; entry++) {
            Object item = contents.entries[2 * entry + offset];
            if (item != null) {
                column.add(item);
            }
        }
        return column;
    }

    /** One more than the number of the last entry. */
    final int entryLimit() {
        return used;
    }

    /** The key of an entry; null if it was removed. */
    final @Nullable Object keyAt(int entry) {
        return entry < used ? entries[2 * entry] : null;
    }

    final Object valueAt(int entry) {
        return Objects.requireNonNull(entries[2 * entry + 1]);
    }

    private static int spread(Object key) {
        int hash = (key instanceof String text
                        ? text.hashCode()
                        : Long.hashCode(key instanceof Long small && small >>> 60 == 0 ? small : Py.hash(key)))
                * 0x9E3779B9;
        return hash ^ (hash >>> 16);
    }

    private int find(Object key, int hash) {
        int[] places = index;
        int mask = places.length - 1;
        for (int place = hash & mask; ; place = (place + 1) & mask) {
            int entry = places[place] - 1;
            if (entry < 0) {
                return -1;
            } else if (hashes[entry] == hash) {
                Object known = entries[2 * entry];
                if (known == key
                        || (key instanceof String text && known instanceof String other
                                ? text.equals(other)
                                : known != null && Py.equal(key, known))) {
                    return entry;
                }
            }
        }
    }

    private int append(Object key, int hash) {
        int mask = index.length - 1;
        int place = hash & mask;
        while (index[place] != 0) {
            place = (place + 1) & mask;
        }
        hashes[used] = hash;
        entries[2 * used] = key;
        index[place] = used + 1;
        taken++;
        return used++;
    }

    private void rebuild() {
        @Nullable Object[] oldEntries = entries;
        int[] oldHashes = hashes;
        int oldUsed = used;
        int capacity = Math.max(4, Integer.highestOneBit(size + size / 2) * 2);
        // Everything is allocated before anything changes, so running out of memory loses no entry.
        int[] newIndex = new int[2 * capacity];
        int[] newHashes = new int[capacity];
        entries = new Object[2 * capacity];
        index = newIndex;
        hashes = newHashes;
        used = 0;
        taken = 0;
        for (int old = 0; old < oldUsed; old++) {
            Object key = oldEntries[2 * old];
            if (key != null) {
                entries[2 * append(key, oldHashes[old]) + 1] = oldEntries[2 * old + 1];
            }
        }
    }

    /** {@code update}: takes the entries of a dict, or the pairs of an iterable. */
    public final void update(Task task, Object source) {
        if (source instanceof PyDict dict) {
            PyDict contents = dict.contents();
            for (int entry = 0; entry < contents.used; entry++) {
                Object key = contents.keyAt(entry);
                if (key != null) {
                    put(key, contents.valueAt(entry));
                }
            }
            return;
        }
        Object keys = source instanceof PySequence ? null : Attributes.find(task, source, "keys");
        if (keys != null) {
            for (Object key : Py.toArray(task, Py.call(task, keys))) {
                put(key, Py.getItem(task, source, key));
            }
            return;
        }
        PyIterator pairs = Py.iterate(task, source);
        long number = 0;
        for (Object pair = pairs.next(task); pair != null; pair = pairs.next(task), number++) {
            Interruption.check();
            if (!(pair instanceof PySequence) && Py.tryIterate(task, pair) == null) {
                throw Errors.typeError(
                        "cannot convert dictionary update sequence element #" + number + " to a sequence");
            }
            Object[] parts = Py.toArray(task, pair);
            if (parts.length != 2) {
                throw Errors.valueError("dictionary update sequence element #" + number + " has length " + parts.length
                        + "; 2 is required");
            }
            put(parts[0], parts[1]);
        }
    }

    @Override
    public PyType type() {
        return Types.DICT;
    }

    @Override
    public final long length() {
        return size();
    }

    @Override
    public Object getItem(Task task, Object key) {
        Object value = get(key);
        if (value == null) {
            throw Errors.keyError(key);
        }
        return value;
    }

    @Override
    public final void setItem(Task task, Object key, Object value) {
        put(key, value);
    }

    @Override
    public final void deleteItem(Task task, Object key) {
        if (remove(key) == null) {
            throw Errors.keyError(key);
        }
    }

    @Override
    public final boolean contains(Task task, Object key) {
        return get(key) != null;
    }

    @Override
    public final PyIterator iterator(Task task) {
        return new DictIterator(contents(), DictIterator.Part.KEY, false);
    }

    @Override
    public final PyIterator reversed(Task task) {
        return new DictIterator(contents(), DictIterator.Part.KEY, true);
    }

    @Override
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        if (operator != BinaryOperator.OR || !(other instanceof PyDict)) {
            return null;
        }
        PyDict merged = new PyDict();
        merged.update(task, reflected ? other : this);
        merged.update(task, reflected ? this : other);
        return merged;
    }

    @Override
    public @Nullable Object inPlace(Task task, BinaryOperator operator, Object other) {
        if (operator != BinaryOperator.OR) {
            return null;
        }
        update(task, other);
        return this;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (!(other instanceof PyDict dict) || dict.size() != size()) {
            return false;
        }
        PyDict contents = contents();
        for (int entry = 0; entry < contents.used; entry++) {
            Object key = contents.keyAt(entry);
            Object theirs = key == null ? null : dict.get(key);
            if (key != null && (theirs == null || !Py.sameOrEqual(contents.valueAt(entry), theirs))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final int hashCode() {
        return size();
    }

    @Override
    public final long hash() {
        throw Errors.unhashable(this);
    }

    @Override
    public String repr() {
        return Nesting.repr(this);
    }
}
