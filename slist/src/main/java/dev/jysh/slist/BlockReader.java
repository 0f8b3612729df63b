package dev.jysh.slist;

import dev.jysh.text.Interruption;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into blocks of whole lines, through one buffer that grows only for a line longer than it. */
final class BlockReader {
    private static final int BLOCK_BYTES = 64 * 1024;
    private static final int STRIDE = 8;
    private static final int LONGEST_LINE = 1 << 30;

    private final InputStream input;
    private byte[] buffer = new byte[BLOCK_BYTES];
    private int[] starts = new int[256];
    private int filled;
    private int lines;
    private int lastNonAscii = -1;
    private boolean ended;
    private long limit;
    private long total;

    BlockReader(InputStream input, long limit) {
        this.input = input;
        this.limit = limit;
    }

    /** Allows this many more bytes from here on. */
    void limit(long bytes) {
        limit = bytes;
        total = 0;
    }

    /** The next lines, a buffer full of them if the input has that many; null at the end. */
    @Nullable
    Block nextFull() throws IOException {
        while (!ended && (lines == 0 || filled < buffer.length)) {
            read();
        }
        return take();
    }

    /** The next lines, as soon as there is one; null at the end. */
    @Nullable
    Block nextReady() throws IOException {
        while (!ended && lines == 0) {
            read();
        }
        return take();
    }

    private void read() throws IOException {
        Interruption.check();
        if (filled == buffer.length) {
            if (filled >= LONGEST_LINE) {
                throw OutputTooLargeException.line(LONGEST_LINE);
            }
            OutputTooLargeException.checkMemory(3L * filled);
            buffer = Arrays.copyOf(buffer, filled * 2);
        }
        int count = input.read(buffer, filled, Math.min(BLOCK_BYTES, buffer.length - filled));
        if (count < 0) {
            ended = true;
            if (filled > starts[lines]) {
                startLine(filled + 1);
            }
            return;
        }
        total += count;
        if (total > limit) {
            throw OutputTooLargeException.overLimit(limit);
        }
        scan(buffer, filled, filled + count);
        filled += count;
    }

    private void scan(byte[] bytes, int from, int to) {
        int low = '\n' + 1;
        int at = from;
        while (at < to) {
            // Bytes are signed, so this passes over ASCII above the newline. It is written out because the shell runs
            // with only the quick compiler, which neither unrolls a loop nor inlines so long a method.
            for (; at + STRIDE <= to; at += STRIDE) {
                int first = (bytes[at] - low) | (bytes[at + 1] - low) | (bytes[at + 2] - low) | (bytes[at + 3] - low);
                int last =
                        (bytes[at + 4] - low) | (bytes[at + 5] - low) | (bytes[at + 6] - low) | (bytes[at + 7] - low);
                if ((first | last) < 0) {
                    break;
                }
            }
            for (int end = Math.min(to, at + STRIDE); at < end; at++) {
                if (bytes[at] == '\n') {
                    startLine(at + 1);
                } else if (bytes[at] < 0) {
                    lastNonAscii = at;
                }
            }
        }
    }

    private void startLine(int offset) {
        if (++lines == starts.length) {
            starts = Arrays.copyOf(starts, lines * 2);
        }
        starts[lines] = offset;
    }

    private @Nullable Block take() {
        if (lines == 0) {
            return null;
        }
        int used = Math.min(starts[lines], filled);
        Block block = new Block(Arrays.copyOf(buffer, used), Arrays.copyOf(starts, lines + 1), lastNonAscii < 0);
        filled -= used;
        byte[] next = buffer.length > BLOCK_BYTES && filled < BLOCK_BYTES ? new byte[BLOCK_BYTES] : buffer;
        System.arraycopy(buffer, used, next, 0, filled);
        buffer = next;
        lastNonAscii -= Math.min(used, lastNonAscii + 1);
        lines = 0;
        return block;
    }
}
