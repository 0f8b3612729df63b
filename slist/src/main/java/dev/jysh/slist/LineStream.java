package dev.jysh.slist;

import dev.jysh.text.Interruption;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lines that are filtered as they arrive, in constant memory. Nothing is read before {@link #writeTo} or
 * {@link #collect}, and a stream can be used up once.
 *
 * <pre>{@code
 * LineStream.of(tail.getInputStream()).grep(Grep.regex("error")).fields(Fields.of(0)).head(5).writeTo(System.out);
 * }</pre>
 *
 * <p>A function given to {@link #map} or {@link #grep} sees only the lines that are needed: after {@code head(2)}, it
 * is not called for a third.
 */
public abstract class LineStream {
    /** How long output may wait in the buffer while a slow function works through lines that have been read. */
    private static final long FLUSH_NANOS = 20_000_000;

    LineStream() {}

    /** The lines of an input, split as {@link SList#read} splits them. The input is never closed. */
    public static LineStream of(InputStream input) {
        return new Source(new BlockReader(input, Long.MAX_VALUE));
    }

    /** The lines that a {@link Grep} keeps. */
    public LineStream grep(Grep grep) {
        Grep.Filter filter = grep.compile();
        return new Stage(this, grep.callsBack()) {
            @Override
            List<String> apply(List<String> lines) {
                return filter.apply(lines);
            }
        };
    }

    /** The fields of each line that a {@link Fields} picks. */
    public LineStream fields(Fields fields) {
        return new Stage(this, false) {
            @Override
            List<String> apply(List<String> lines) {
                return fields.apply(lines);
            }
        };
    }

    /** What a function makes of each line. */
    public LineStream map(UnaryOperator<String> function) {
        return new Stage(this, true) {
            @Override
            List<String> apply(List<String> lines) {
                return List.of(function.apply(lines.get(0)));
            }
        };
    }

    /**
     * The first lines. No more input is read once they have come.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public LineStream head(long count) {
        if (count < 0) {
            throw new IllegalArgumentException("negative count: " + count);
        }
        return new Head(this, count);
    }

    /** Writes each line and a newline to the end of the stream, flushing before every wait for input. */
    public void writeTo(OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        long flushed = System.nanoTime();
        try {
            for (List<String> lines = next(); lines != null; lines = next()) {
                new SList(lines, 0).writeTo(buffered);
                if (!hasUnread() || System.nanoTime() - flushed > FLUSH_NANOS) {
                    buffered.flush();
                    flushed = System.nanoTime();
                }
            }
        } finally {
            buffered.flush();
        }
    }

    /**
     * Reads the rest of the stream into a list.
     *
     * @throws OutputTooLargeException if the lines that are kept come to more than {@code limit} bytes
     */
    public SList collect(long limit) throws IOException {
        LineCollector kept = new LineCollector(limit);
        for (SList lines = nextLines(); lines != null; lines = nextLines()) {
            kept.add(lines);
        }
        return kept.toList();
    }

    /** The lines that come of waiting for input at most once, which may be none; null at the end. */
    public @Nullable SList nextLines() throws IOException {
        List<String> lines = next();
        return lines == null ? null : new SList(lines instanceof PackedLines ? lines : new ArrayList<>(lines), 0);
    }

    /** The next batch of lines, which may be empty; null at the end. Waits for input at most once. */
    abstract @Nullable List<String> next() throws IOException;

    /** Whether the next batch can be had without reading input. */
    abstract boolean hasUnread();

    private static final class Source extends LineStream {
        private final BlockReader reader;

        Source(BlockReader reader) {
            this.reader = reader;
        }

        @Override
        public SList collect(long limit) throws IOException {
            reader.limit(limit);
            return SList.read(reader);
        }

        @Override
        @Nullable
        List<String> next() throws IOException {
            Block block = reader.nextReady();
            return block == null ? null : new PackedLines(List.of(block));
        }

        @Override
        boolean hasUnread() {
            return false;
        }
    }

    private abstract static class Stage extends LineStream {
        private final LineStream input;
        private final boolean lineByLine;
        private List<String> batch = List.of();
        private int position;

        Stage(LineStream input, boolean lineByLine) {
            this.input = input;
            this.lineByLine = lineByLine;
        }

        abstract List<String> apply(List<String> lines);

        @Override
        @Nullable
        List<String> next() throws IOException {
            Interruption.check();
            if (position == batch.size()) {
                List<String> lines = input.next();
                if (lines == null || lines.isEmpty()) {
                    return lines == null ? null : List.of();
                } else if (!lineByLine) {
                    return apply(lines);
                }
                batch = lines;
                position = 0;
            }
            return apply(List.of(batch.get(position++)));
        }

        @Override
        boolean hasUnread() {
            return position < batch.size() || input.hasUnread();
        }
    }

    private static final class Head extends LineStream {
        private final LineStream input;
        private long remaining;

        Head(LineStream input, long count) {
            this.input = input;
            this.remaining = count;
        }

        @Override
        @Nullable
        List<String> next() throws IOException {
            List<String> lines = remaining == 0 ? null : input.next();
            if (lines == null) {
                return null;
            }
            int count = (int) Math.min(remaining, lines.size());
            remaining -= count;
            return count == lines.size()
                    ? lines
                    : new SList(lines, 0).head(count).lines();
        }

        @Override
        boolean hasUnread() {
            return input.hasUnread();
        }
    }
}
