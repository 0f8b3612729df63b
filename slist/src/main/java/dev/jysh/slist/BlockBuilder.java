package dev.jysh.slist;

import java.util.Arrays;

/** Makes blocks out of pieces of other blocks. One builder serves for many, so that its buffers are reused. */
final class BlockBuilder {
    private byte[] bytes = new byte[1024];
    private int[] starts = new int[64];
    private int length;
    private int lines;

    void append(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
    }

    void append(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
    }

    void endLine() {
        if (length > starts[lines] && bytes[length - 1] == '\r') {
            // A block drops one carriage return from the end of a line, and this one is part of the text.
            append('\r');
        }
        append('\n');
        if (++lines == starts.length) {
            starts = Arrays.copyOf(starts, lines * 2);
        }
        starts[lines] = length;
    }

    /** The lines so far. The builder is then empty again. */
    Block build(boolean ascii) {
        Block block = new Block(Arrays.copyOf(bytes, length), Arrays.copyOf(starts, lines + 1), ascii);
        length = 0;
        lines = 0;
        return block;
    }

    private void reserve(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length * 2));
        }
    }
}
