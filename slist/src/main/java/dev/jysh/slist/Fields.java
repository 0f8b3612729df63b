package dev.jysh.slist;

import dev.jysh.text.CodePoints;
import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which fields of each line to keep. They are joined by a space; a missing field is skipped, and a line that is
 * left empty is dropped.
 *
 * <pre>{@code
 * passwd.fields(Fields.of(0, -1).separatedBy(":"))
 * }</pre>
 */
public final class Fields {
    private final int[] indexes;
    private final @Nullable String separator;

    private Fields(int[] indexes, @Nullable String separator) {
        this.indexes = indexes;
        this.separator = separator;
    }

    /** These whitespace-separated fields, in this order. The first is 0 and the last is -1. */
    public static Fields of(int... indexes) {
        return new Fields(indexes.clone(), null);
    }

    /**
     * Splits at each occurrence of this text, so that a field can be empty.
     *
     * @throws IllegalArgumentException if the text is empty
     */
    public Fields separatedBy(String text) {
        return new Fields(indexes, checked(text));
    }

    /** All of a line's fields, as Python's {@code str.split} gives them. A null separator stands for whitespace. */
    public static List<String> split(String line, @Nullable String separator) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        if (separator != null) {
            for (int at = line.indexOf(checked(separator)); at >= 0; at = line.indexOf(separator, start)) {
                fields.add(line.substring(start, at));
                start = at + separator.length();
            }
            fields.add(line.substring(start));
            return fields;
        }
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || CodePoints.isSpace(line.charAt(at))) {
                if (at > start) {
                    fields.add(line.substring(start, at));
                }
                start = at + 1;
            }
        }
        return fields;
    }

    /** One whitespace-separated field, or nothing if the line has no such field. */
    static String at(String line, int index) {
        List<String> fields = split(line, null);
        int at = index < 0 ? index + fields.size() : index;
        return at >= 0 && at < fields.size() ? fields.get(at) : "";
    }

    List<String> apply(List<String> lines) {
        if (lines instanceof PackedLines packed) {
            return BlockPass.map(packed, new Picker());
        }
        List<String> picked = new ArrayList<>();
        for (String line : lines) {
            Interruption.check();
            String text = pick(line);
            if (!text.isEmpty()) {
                picked.add(text);
            }
        }
        return picked;
    }

    private String pick(String line) {
        List<String> fields = split(line, separator);
        List<String> chosen = new ArrayList<>(indexes.length);
        for (int index : indexes) {
            int at = index < 0 ? index + fields.size() : index;
            if (at >= 0 && at < fields.size()) {
                chosen.add(fields.get(at));
            }
        }
        return String.join(" ", chosen);
    }

    private static String checked(String separator) {
        if (separator.isEmpty()) {
            throw new IllegalArgumentException("empty separator");
        }
        return separator;
    }

    /** Picks from the bytes, decoding only the lines in which whitespace outside ASCII could matter. */
    private final class Picker implements BlockPass.Step {
        private final int needed;

        Picker() {
            int most = 0;
            for (int index : indexes) {
                most = Math.max(most, index < 0 || index == Integer.MAX_VALUE ? Integer.MAX_VALUE : index + 1);
            }
            needed = most;
        }

        @Override
        public Block apply(Block block, BlockBuilder out) {
            Bounds bounds = new Bounds();
            boolean onBytes = separator == null || (separator.length() == 1 && separator.charAt(0) < 0x80);
            for (int line = 0; line < block.size(); line++) {
                if (onBytes && locate(block.bytes, block.starts[line], block.end(line), bounds)) {
                    copy(block.bytes, bounds, out);
                } else {
                    byte[] picked = Utf8.encode(pick(block.line(line)));
                    if (picked.length > 0) {
                        out.append(picked, 0, picked.length);
                        out.endLine();
                    }
                }
            }
            return out.build(block.ascii);
        }

        private boolean locate(byte[] bytes, int from, int to, Bounds bounds) {
            bounds.count = 0;
            int at = from;
            while (at <= to && bounds.count < needed) {
                int start = at;
                if (separator != null) {
                    char stop = separator.charAt(0);
                    while (at < to && bytes[at] != stop) {
                        at++;
                    }
                    bounds.add(start, at++);
                    continue;
                }
                while (at < to && (bytes[at] > ' ' || (bytes[at] >= 0 && !CodePoints.isSpace(bytes[at])))) {
                    at++;
                }
                if (at < to && bytes[at] < 0) {
                    return false;
                } else if (at > start) {
                    bounds.add(start, at);
                }
                at++;
            }
            return true;
        }

        private void copy(byte[] bytes, Bounds bounds, BlockBuilder out) {
            int chosen = 0;
            boolean hasText = false;
            for (int index : indexes) {
                int at = index < 0 ? index + bounds.count : index;
                if (at >= 0 && at < bounds.count) {
                    if (chosen++ > 0) {
                        out.append(' ');
                    }
                    out.append(bytes, bounds.edges[2 * at], bounds.edges[2 * at + 1]);
                    hasText |= bounds.edges[2 * at] < bounds.edges[2 * at + 1];
                }
            }
            if (hasText || chosen > 1) {
                out.endLine();
            }
        }
    }

    /** Where each field of one line starts and ends. */
    private static final class Bounds {
        int[] edges = new int[32];
        int count;

        void add(int start, int end) {
            if (2 * count == edges.length) {
                edges = Arrays.copyOf(edges, edges.length * 2);
            }
            edges[2 * count] = start;
            edges[2 * count++ + 1] = end;
        }
    }
}
