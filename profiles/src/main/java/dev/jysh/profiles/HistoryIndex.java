package dev.jysh.profiles;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The history file's bytes and where each entry lies in them. Searches compare bytes, and only a match is checked and
 * decoded, so a long history costs little more than its size.
 */
final class HistoryIndex {
    // Each entry has a row in one int array, with these columns.
    private static final int START = 0;
    private static final int DIRECTORY = 1;
    private static final int COMMAND = 2;
    private static final int END = 3;
    private static final int RESULT = 4;
    private static final int WIDTH = 5;

    private static final int SPARE_BYTES = 1 << 16;

    private byte[] bytes = new byte[0];
    private int length;
    private int scanned;
    private int[] rows = new int[256 * WIDTH];
    private int count;

    /** How much of the file is here. */
    int length() {
        return length;
    }

    /** How many entries there are, the deleted and the damaged among them. */
    int count() {
        return count;
    }

    /** Takes in the next bytes of the file. A line that is still being written waits for its newline. */
    void read(InputStream in, int more) throws IOException {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, length + more + SPARE_BYTES);
        }
        length += in.readNBytes(bytes, length, more);
        for (int end = find('\n', scanned, length); end < length; end = find('\n', scanned, length)) {
            scan(scanned, end);
            scanned = end + 1;
        }
    }

    /** {@link HistoryLine#COMMAND}, {@link HistoryLine#IMPORTED} or {@link HistoryLine#ERASED}. */
    char type(int entry) {
        return (char) bytes[start(entry)];
    }

    int start(int entry) {
        return rows[entry * WIDTH + START];
    }

    int end(int entry) {
        return rows[entry * WIDTH + END];
    }

    long id(int entry) {
        return HistoryLine.id(bytes, start(entry));
    }

    /** The last bytes taken in, by which to tell that the file still holds them. */
    byte[] tail(int most) {
        return Arrays.copyOfRange(bytes, Math.max(0, length - most), length);
    }

    boolean startsWith(int entry, byte[] prefix) {
        int at = rows[entry * WIDTH + COMMAND];
        return at + prefix.length <= end(entry) - HistoryLine.TAIL && holds(at, prefix);
    }

    boolean contains(int entry, byte[] text) {
        int last = end(entry) - HistoryLine.TAIL - text.length;
        for (int at = rows[entry * WIDTH + COMMAND]; at <= last; at++) {
            if (holds(at, text)) {
                return true;
            }
        }
        return false;
    }

    boolean ranIn(int entry, byte[] directory) {
        int at = rows[entry * WIDTH + DIRECTORY];
        return at + directory.length + 1 == rows[entry * WIDTH + COMMAND] && holds(at, directory);
    }

    /** The entry, or null if it is deleted or damaged. */
    @Nullable
    HistoryEntry decode(int entry) {
        List<String> command = HistoryLine.body(bytes, start(entry), end(entry));
        int at = rows[entry * WIDTH + RESULT];
        List<String> result = at == 0 ? List.of() : HistoryLine.body(bytes, at, find('\n', at, length));
        try {
            return command.size() != 3
                    ? null
                    : new HistoryEntry(
                            id(entry),
                            entry + 1,
                            Long.parseLong(command.get(0)),
                            command.get(1),
                            command.get(2),
                            result.size() == 2 ? Integer.parseInt(result.get(0)) : HistoryEntry.UNKNOWN,
                            result.size() == 2 ? Long.parseLong(result.get(1)) : HistoryEntry.UNKNOWN);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    void erase(int entry) {
        bytes[start(entry)] = HistoryLine.ERASED;
    }

    private void scan(int start, int end) {
        if (end - start < HistoryLine.BODY - 1 + HistoryLine.TAIL || bytes[start + 1] != '\t') {
            return;
        }
        int type = bytes[start];
        if (type == HistoryLine.COMMAND || type == HistoryLine.IMPORTED || type == HistoryLine.ERASED) {
            add(start, end);
        } else if (type == HistoryLine.RESULT) {
            int entry = entryNamedAt(start);
            if (entry >= 0) {
                rows[entry * WIDTH + RESULT] = start;
            }
        } else if (type == HistoryLine.DELETION && HistoryLine.isSound(bytes, start, end)) {
            int entry = entryNamedAt(start);
            if (entry >= 0) {
                erase(entry);
            }
        }
    }

    private void add(int start, int end) {
        if ((count + 1) * WIDTH > rows.length) {
            rows = Arrays.copyOf(rows, rows.length * 2);
        }
        int row = count++ * WIDTH;
        rows[row + START] = start;
        rows[row + DIRECTORY] = find('\t', start + HistoryLine.BODY, end) + 1;
        rows[row + COMMAND] = find('\t', rows[row + DIRECTORY], end) + 1;
        rows[row + END] = end;
    }

    /** The entry with the id of another line. It is nearly always the latest, or close to it. */
    private int entryNamedAt(int line) {
        long id = HistoryLine.id(bytes, line);
        int entry = count - 1;
        while (entry >= 0 && (bytes[start(entry) + 2] != bytes[line + 2] || id(entry) != id)) {
            entry--;
        }
        return entry;
    }

    private boolean holds(int at, byte[] text) {
        for (int i = 0; i < text.length; i++) {
            if (bytes[at + i] != text[i]) {
                return false;
            }
        }
        return true;
    }

    private int find(char wanted, int from, int limit) {
        byte[] data = bytes;
        int at = from;
        while (at < limit && data[at] != wanted) {
            at++;
        }
        return at;
    }
}
