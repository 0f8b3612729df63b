package dev.jysh.profiles;

import dev.jysh.text.Utf8;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The lines of the history file. Each is a letter, an entry's id in 16 hexadecimal digits, more {@link Fields}, and a
 * CRC-32, without which a torn {@code rm -r /tmp/x} could come back as {@code rm -r /}.
 */
final class HistoryLine {
    /** A typed command: time, directory, text. */
    static final char COMMAND = 'c';

    /** The same, from another shell's history; these count as older than every typed one. */
    static final char IMPORTED = 'i';

    /** A command's end: status, duration. */
    static final char RESULT = 'r';

    /** A command's line after its text was overwritten. It keeps its place, so that later numbers stay. */
    static final char ERASED = 'x';

    /** Tells shells that have read a command already that it is gone. */
    static final char DELETION = 'd';

    /** Where the fields after the id start. */
    static final int BODY = 19;

    /** The length of the checksum with the tab before it. */
    static final int TAIL = 9;

    private HistoryLine() {}

    static String command(char type, HistoryEntry entry) {
        return line(type, entry.id(), Long.toString(entry.startMillis()), entry.directory(), entry.command());
    }

    static String result(HistoryEntry entry) {
        return line(RESULT, entry.id(), Integer.toString(entry.status()), Long.toString(entry.durationMillis()));
    }

    static String deletion(long id) {
        return line(DELETION, id);
    }

    /** The id of the line that starts there, which must be longer than {@link #BODY}. */
    static long id(byte[] bytes, int start) {
        return hex(bytes, start + 2, start + BODY - 1);
    }

    static boolean isSound(byte[] bytes, int start, int end) {
        return checksum(bytes, start, end - TAIL) == hex(bytes, end - TAIL + 1, end);
    }

    /** The fields between the id and the checksum; none if the line is damaged. */
    static List<String> body(byte[] bytes, int start, int end) {
        int length = end - TAIL - start - BODY;
        List<String> fields = length >= 0 && isSound(bytes, start, end)
                ? Fields.split(Utf8.decode(bytes, start + BODY, length))
                : null;
        return fields == null ? List.of() : fields;
    }

    private static String line(char type, long id, String... fields) {
        String text = type + "\t" + hex(id, 16) + (fields.length == 0 ? "" : "\t" + Fields.join(List.of(fields)));
        byte[] bytes = Utf8.encode(text);
        return text + "\t" + hex(checksum(bytes, 0, bytes.length), TAIL - 1) + "\n";
    }

    private static long checksum(byte[] bytes, int start, int end) {
        CRC32 crc = new CRC32();
        crc.update(bytes, start, end - start);
        return crc.getValue();
    }

    private static String hex(long value, int digits) {
        String text = Long.toHexString(value);
        return "0".repeat(digits - text.length()) + text;
    }

    private static long hex(byte[] bytes, int start, int end) {
        long value = 0;
        for (int i = start; i < end; i++) {
            value = value << 4 | ((bytes[i] <= '9' ? bytes[i] - '0' : bytes[i] - 'a' + 10) & 15);
        }
        return value;
    }
}
