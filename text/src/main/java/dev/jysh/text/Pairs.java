package dev.jysh.text;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Where a long string has surrogate pairs. Finding them means reading all of it, so the last few strings are
 * remembered: otherwise a loop over the indices of a text with one "€" in it would take quadratic time.
 */
final class Pairs extends WeakReference<String> {
    /** Up to this length, counting afresh is as quick as looking up. */
    static final int SHORT = 64;

    private static final int[] NONE = {};

    /** Threads may race here: a slot that is stale or half written only fails to match. */
    private static final @Nullable Pairs[] RECENT = new Pairs[8];

    /** The char offset of each pair, in order. */
    private final int[] offsets;

    private Pairs(String text, int count) {
        super(text);
        offsets = count == 0 ? NONE : new int[count];
        for (int at = 0, found = 0; found < count; at++) {
            if (Character.isSurrogatePair(text.charAt(at), text.charAt(at + 1))) {
                offsets[found++] = at;
            }
        }
    }

    static Pairs in(String text) {
        int slot = text.length() % RECENT.length;
        Pairs pairs = RECENT[slot];
        if (pairs == null || !pairs.refersTo(text)) {
            pairs = new Pairs(text, text.length() - text.codePointCount(0, text.length()));
            RECENT[slot] = pairs;
        }
        return pairs;
    }

    int count() {
        return offsets.length;
    }

    /** How many start before a place, which is counted in code points or else in chars. */
    int before(int place, boolean inCodePoints) {
        int low = 0;
        int high = offsets.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (offsets[middle] - (inCodePoints ? middle : 0) < place) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
