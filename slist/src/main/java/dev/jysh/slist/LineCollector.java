package dev.jysh.slist;

import java.util.ArrayList;
import java.util.List;

/** Gathers the batches of one {@link LineStream} into a list, up to a limit, without unpacking them. */
public final class LineCollector {
    private final long limit;
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private long size;
    private long overhead;

    /** A collector that takes at most this many bytes of text. */
    public LineCollector(long limit) {
        this.limit = limit;
    }

    /**
     * Adds lines after those so far.
     *
     * @throws OutputTooLargeException if the lines, which have been added, pass the limit or nearly exhaust memory
     */
    public void add(SList batch) throws OutputTooLargeException {
        if (batch.lines() instanceof PackedLines packed && strings.isEmpty()) {
            for (Block block : packed.blocks) {
                blocks.add(block);
                size += block.bytes.length;
                overhead += 64 + 4L * block.size();
            }
        } else {
            for (String line : batch) {
                strings.add(line);
                size += line.length() + 1;
                overhead += 56;
            }
        }
        if (size > limit) {
            throw OutputTooLargeException.overLimit(limit);
        }
        OutputTooLargeException.checkMemory(size + overhead);
    }

    /** The lines so far. */
    public SList toList() {
        SList packed = new SList(new PackedLines(blocks), 0);
        return strings.isEmpty() ? packed : packed.plus(strings);
    }
}
