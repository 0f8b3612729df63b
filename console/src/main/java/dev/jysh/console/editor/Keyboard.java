package dev.jysh.console.editor;

import dev.jysh.console.terminal.ByteSource;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jline.reader.EndOfFileException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the terminal's bytes into keys. A key is one character, or the whole escape sequence of a special key, so a
 * key that nothing is bound to leaves no litter in the line.
 */
final class Keyboard {
    static final String ESCAPE = "\033";
    static final String PASTE_START = "\033[200~";
    private static final String PASTE_END = "\033[201~";
    /** How long the rest of a sequence or of a character may lag behind its first byte. */
    static final int SEQUENCE_MILLIS = 40;
    /** A paste whose end never comes must not swallow the keys that follow it for ever. */
    private static final int PASTE_MILLIS = 5000;

    private final ByteSource source;
    private final Deque<Integer> unread = new ArrayDeque<>();
    private @Nullable StringBuilder recording;

    Keyboard(ByteSource source) {
        this.source = source;
    }

    boolean ready(int millis) {
        return !unread.isEmpty() || source.ready(millis);
    }

    /**
     * Waits for a key.
     *
     * @throws EndOfFileException if the terminal has gone
     */
    String key() {
        String key = character();
        if (key.equals(ESCAPE) && ready(SEQUENCE_MILLIS)) {
            key = sequence();
        }
        return recorded(key);
    }

    /** The rest of a bracketed paste, after its opening sequence. */
    String pasted() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int matched = 0;
        while (matched < PASTE_END.length() && ready(PASTE_MILLIS)) {
            int b = nextByte();
            bytes.write(b);
            matched = b == PASTE_END.charAt(matched) ? matched + 1 : b == PASTE_END.charAt(0) ? 1 : 0;
        }
        String text = Utf8.decode(bytes.toByteArray(), 0, bytes.size() - matched);
        recorded(text + PASTE_END);
        return text;
    }

    /** Has these keys read next, as a macro's are. */
    void inject(String keys) {
        byte[] bytes = Utf8.encode(keys);
        for (int i = bytes.length - 1; i >= 0; i--) {
            unread.push(bytes[i] & 0xFF);
        }
    }

    /** Puts back the keys that were just read. */
    void unread(String keys) {
        inject(keys);
        if (recording != null) {
            recording.setLength(Math.max(0, recording.length() - keys.length()));
        }
    }

    /** Drops what macros have left to type. */
    void dropInjected() {
        unread.clear();
    }

    boolean hasInjected() {
        return !unread.isEmpty();
    }

    /** Notes every key from now on, after the one given. */
    void record(String first) {
        recording = new StringBuilder(first);
    }

    /** Ends the noting, and gives the keys, or nothing if none were being noted. */
    String stopRecording() {
        String keys = recording == null ? "" : recording.toString();
        recording = null;
        return keys;
    }

    private String recorded(String keys) {
        if (recording != null) {
            recording.append(keys);
        }
        return keys;
    }

    private String sequence() {
        int kind = nextByte();
        if ((kind != '[' && kind != 'O') || !ready(SEQUENCE_MILLIS)) {
            unread.push(kind);
            return ESCAPE;
        }
        int b = nextByte();
        if (kind == 'O') {
            if ("ABCDFHPQRS".indexOf(b) >= 0) {
                return KeyNames.canonical("\033O" + (char) b);
            }
            unread.push(b);
            unread.push(kind);
            return ESCAPE;
        }
        StringBuilder sequence = new StringBuilder("\033[");
        // The Linux console's function keys have a second bracket.
        while ((b >= ' ' && b < '@' && b != '$') || (b == '[' && sequence.length() == 2)) {
            sequence.append((char) b);
            b = ready(SEQUENCE_MILLIS) ? nextByte() : '~';
        }
        if (b < ' ' || b > '~') {
            unread.push(b);
            return sequence.append('~').toString();
        }
        return KeyNames.canonical(sequence.append((char) b).toString());
    }

    private String character() {
        int first = nextByte();
        if (first < 0x80) {
            return String.valueOf((char) first);
        }
        byte[] bytes = new byte[first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC2 ? 2 : 1];
        bytes[0] = (byte) first;
        int length = 1;
        while (length < bytes.length && ready(10 * SEQUENCE_MILLIS)) {
            int b = nextByte();
            if ((b & 0xC0) != 0x80) {
                unread.push(b);
                break;
            }
            bytes[length++] = (byte) b;
        }
        return Utf8.decode(bytes, 0, length);
    }

    private int nextByte() {
        int b = unread.isEmpty() ? source.read() : unread.pop();
        if (b < 0) {
            throw new EndOfFileException();
        }
        return b;
    }
}
