package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/**
 * The hash table of a set. It probes and grows exactly as CPython's does, because that decides the order in which a
 * set of numbers is shown and walked.
 */
final class SetTable {
    private static final Object REMOVED = new Object();
    private static final int SMALLEST = 8;
    private static final int LINEAR_PROBES = 9;
    private static final int PERTURB_SHIFT = 5;

    private @Nullable Object[] keys = new Object[SMALLEST];
    private long[] hashes = new long[SMALLEST];
    private int size;

    /** Places that hold an item or the mark of a removed one. */
    private int filled;

    /** Where {@link #pop} goes on. */
    private int finger;

    int size() {
        return size;
    }

    int capacity() {
        return keys.length;
    }

    /** The item in a place; null if there is none. */
    @Nullable
    Object at(int place) {
        Object key = keys[place];
        return key == REMOVED ? null : key;
    }

    long hashAt(int place) {
        return hashes[place];
    }

    boolean contains(Object item, long hash) {
        return probe(item, hash) >= 0;
    }

    /** The item's place, or the complement of the place where it would be added. */
    private int probe(Object item, long hash) {
        int mask = keys.length - 1;
        int start = (int) hash & mask;
        int reusable = -1;
        for (long perturb = hash; ; ) {
            int last = start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start;
            for (int place = start; place <= last; place++) {
                Object key = keys[place];
                if (key == null) {
                    return ~(reusable < 0 ? place : reusable);
                } else if (key == REMOVED) {
                    reusable = place;
                } else if (hashes[place] == hash && Py.sameOrEqual(key, item)) {
                    return place;
                }
            }
            perturb >>>= PERTURB_SHIFT;
            start = (int) (start * 5L + 1 + perturb) & mask;
        }
    }

    void add(Object item, long hash) {
        int place = ~probe(item, hash);
        if (place < 0) {
            return;
        }
        boolean fresh = keys[place] == null;
        keys[place] = item;
        hashes[place] = hash;
        size++;
        if (fresh && ++filled * 5L >= (keys.length - 1) * 3L) {
            grow();
        }
    }

    boolean remove(Object item, long hash) {
        int place = probe(item, hash);
        if (place >= 0) {
            keys[place] = REMOVED;
            size--;
        }
        return place >= 0;
    }

    /** Removes some item of a table that is not empty. */
    Object pop() {
        for (int place = finger & (keys.length - 1); ; place = (place + 1) & (keys.length - 1)) {
            Object item = at(place);
            if (item != null) {
                keys[place] = REMOVED;
                size--;
                finger = place + 1;
                return item;
            }
        }
    }

    /** Makes room for more items at once. */
    void expect(int more) {
        if ((filled + (long) more) * 5 >= (keys.length - 1) * 3L) {
            resize((size + more) * 2);
        }
    }

    void addAll(SetTable other) {
        if (other == this || other.size == 0) {
            return;
        }
        expect(other.size);
        if (filled == 0 && keys.length == other.keys.length && other.filled == other.size) {
            keys = other.keys.clone();
            hashes = other.hashes.clone();
            size = other.size;
            filled = size;
            return;
        }
        for (int place = 0; place < other.keys.length; place++) {
            Object item = other.at(place);
            if (item != null) {
                add(item, other.hashes[place]);
            }
        }
    }

    /** Rebuilds a table in which removals have marked more than a quarter of the places. */
    void tidy() {
        if (filled - size > (keys.length - 1) / 4) {
            grow();
        }
    }

    private void grow() {
        resize(size > 50_000 ? size * 2 : size * 4);
    }

    private void resize(int atLeast) {
        @Nullable Object[] oldKeys = keys;
        long[] oldHashes = hashes;
        int capacity = Math.max(SMALLEST, Integer.highestOneBit(atLeast) * 2);
        long[] newHashes = new long[capacity];
        keys = new Object[capacity];
        hashes = newHashes;
        filled = size;
        for (int old = 0; old < oldKeys.length; old++) {
            Object item = oldKeys[old];
            if (item != null && item != REMOVED) {
                int place = ~probe(item, oldHashes[old]);
                keys[place] = item;
                hashes[place] = oldHashes[old];
            }
        }
    }
}
