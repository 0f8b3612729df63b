package dev.jysh.slist;

import dev.jysh.text.Utf8;
import java.util.Arrays;

/**
 * Some whole lines, as the bytes that a program wrote. Never changed, so lists and threads may share one.
 *
 * <p>Line {@code i} begins at {@code starts[i]}, and its newline is just before {@code starts[i + 1]}. A last line
 * that had no newline is counted as if it had one, just past the end of the bytes.
 */
final class Block {
    final byte[] bytes;
    final int[] starts;
    final boolean ascii;

    Block(byte[] bytes, int[] starts, boolean ascii) {
        this.bytes = bytes;
        this.starts = starts;
        this.ascii = ascii;
    }

    int size() {
        return starts.length - 1;
    }

    /** Where a line's text ends: before its newline, and before a carriage return there. */
    int end(int line) {
        int end = starts[line + 1] - 1;
        return end > starts[line] && bytes[end - 1] == '\r' ? end - 1 : end;
    }

    String line(int line) {
        return Utf8.decode(bytes, starts[line], end(line) - starts[line]);
    }

    /** The line that holds a byte, known to be no earlier than line {@code from}. */
    int lineAt(int offset, int from) {
        if (offset < starts[from + 1]) {
            return from;
        }
        int found = Arrays.binarySearch(starts, from, starts.length, offset);
        return found >= 0 ? found : -found - 2;
    }

    Block slice(int from, int to) {
        if (to - from == size()) {
            return this;
        }
        int[] shifted = new int[to - from + 1];
        for (int i = from; i <= to; i++) {
            shifted[i - from] = starts[i] - starts[from];
        }
        return new Block(Arrays.copyOfRange(bytes, starts[from], Math.min(starts[to], bytes.length)), shifted, ascii);
    }

    /** Whether the bytes are exactly the lines, each followed by a newline. */
    boolean isPlain() {
        for (int line = 0; line < size(); line++) {
            if (end(line) != starts[line + 1] - 1) {
                return false;
            }
        }
        return starts[size()] == bytes.length;
    }
}
