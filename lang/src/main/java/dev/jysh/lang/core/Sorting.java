package dev.jysh.lang.core;

import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.util.Arrays;
import java.util.Collections;

/**
 * A stable sort that asks only {@code a < b}. Short runs are compared in CPython's order, so that the same pair is
 * named when two items have no order. Java's own sort refuses inconsistent orders, which NaN and sets give.
 */
public final class Sorting {
    private static final int SHORT_RUN = 64;

    private final Object[] items;

    private record Keyed(Object key, Object item) {}

    private Sorting(Object[] items) {
        this.items = items;
    }

    /** Sorts in place; the key is a function or None. After an error the array holds nothing of use. */
    public static void sort(Task task, Object[] items, Object key, boolean reverse) {
        for (int i = 0; key != None.VALUE && i < items.length; i++) {
            Interruption.check();
            items[i] = new Keyed(Py.callee(key).call1(task, items[i]), items[i]);
        }
        Sorting sorting = new Sorting(items);
        sorting.reverse(0, reverse ? items.length : 0);
        sorting.sort(0, items.length, new Object[items.length / 2]);
        sorting.reverse(0, reverse ? items.length : 0);
        for (int i = 0; key != None.VALUE && i < items.length; i++) {
            items[i] = ((Keyed) items[i]).item;
        }
    }

    private static boolean less(Object left, Object right) {
        return left instanceof Keyed keyed
                ? Py.compare(Comparison.LESS, keyed.key, ((Keyed) right).key)
                : Py.compare(Comparison.LESS, left, right);
    }

    private void reverse(int from, int to) {
        Collections.reverse(Arrays.asList(items).subList(from, to));
    }

    private void sort(int from, int to, Object[] spare) {
        Interruption.check();
        if (to - from < SHORT_RUN) {
            insert(from, orderedRun(from, to), to);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(from, middle, spare);
        sort(middle, to, spare);
        if (less(items[middle], items[middle - 1])) {
            merge(from, middle, to, spare);
        }
    }

    /** Where the items stop rising; a start that falls is turned round. */
    private int orderedRun(int from, int to) {
        if (to - from < 2) {
            return to;
        }
        boolean falling = less(items[from + 1], items[from]);
        int end = from + 2;
        while (end < to && less(items[end], items[end - 1]) == falling) {
            end++;
        }
        if (falling) {
            reverse(from, end);
        }
        return end;
    }

    private void insert(int from, int ordered, int to) {
        for (int next = ordered; next < to; next++) {
            Object item = items[next];
            int low = from;
            for (int high = next; low < high; ) {
                int middle = (low + high) >>> 1;
                if (less(item, items[middle])) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            System.arraycopy(items, low, items, low + 1, next - low);
            items[low] = item;
        }
    }

    private void merge(int from, int middle, int to, Object[] spare) {
        int count = middle - from;
        System.arraycopy(items, from, spare, 0, count);
        int right = middle;
        for (int left = 0, out = from; left < count; out++) {
            items[out] = right < to && less(items[right], spare[left]) ? items[right++] : spare[left++];
        }
    }
}
