package dev.jysh.slist;

import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A read-only list of lines that are kept in blocks of bytes and decoded when asked for. */
final class PackedLines extends AbstractList<String> implements RandomAccess {
    final List<Block> blocks = new ArrayList<>();

    /** The index of each block's first line, and then the number of lines. */
    private final int[] firsts;

    /** Where the last look-up ended. Only a hint, so threads may race on it. */
    private int recent;

    PackedLines(List<Block> parts) {
        int[] offsets = new int[parts.size() + 1];
        for (Block block : parts) {
            if (block.size() > 0) {
                offsets[blocks.size() + 1] = Math.addExact(offsets[blocks.size()], block.size());
                blocks.add(block);
            }
        }
        firsts = Arrays.copyOf(offsets, blocks.size() + 1);
    }

    @Override
    public int size() {
        return firsts[firsts.length - 1];
    }

    @Override
    public String get(int index) {
        int block = blockOf(Objects.checkIndex(index, size()));
        return blocks.get(block).line(index - firsts[block]);
    }

    PackedLines slice(int from, int to) {
        List<Block> parts = new ArrayList<>();
        for (int at = from; at < to; ) {
            int block = blockOf(at);
            int end = Math.min(to, firsts[block + 1]);
            parts.add(blocks.get(block).slice(at - firsts[block], end - firsts[block]));
            at = end;
        }
        return new PackedLines(parts);
    }

    void writeLines(OutputStream out) throws IOException {
        for (Block block : blocks) {
            Interruption.check();
            if (block.isPlain()) {
                out.write(block.bytes);
                continue;
            }
            byte[] plain = new byte[block.bytes.length + 1];
            int length = 0;
            for (int line = 0; line < block.size(); line++) {
                int count = block.end(line) - block.starts[line];
                System.arraycopy(block.bytes, block.starts[line], plain, length, count);
                length += count;
                plain[length++] = '\n';
            }
            out.write(plain, 0, length);
        }
    }

    /** The bytes as they were read, line ends and all. */
    String source() {
        StringBuilder text = new StringBuilder();
        for (Block block : blocks) {
            Interruption.check();
            text.append(Utf8.decode(block.bytes));
        }
        return text.toString();
    }

    private int blockOf(int index) {
        int block = recent;
        if (index < firsts[block] || index >= firsts[block + 1]) {
            int found = Arrays.binarySearch(firsts, index);
            block = found >= 0 ? found : -found - 2;
            recent = block;
        }
        return block;
    }
}
