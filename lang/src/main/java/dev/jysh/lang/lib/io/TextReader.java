package dev.jysh.lang.lib.io;

import dev.jysh.lang.value.PyError;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Decodes bytes into characters and lines, with the {@code newline} rules of {@code open}. */
final class TextReader {
    static final int CHUNK = 8192;

    /** Where the bytes come from. */
    interface Source {
        /** Reads at least one byte into the buffer; false at the end. */
        boolean fill(ByteBuffer bytes) throws IOException;
    }

    private final Codec codec;
    private final @Nullable String newline;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK);

    /** Decoded but not yet read, from {@link #at} on, with its line ends as they are in the file. */
    private String text = "";

    private int at;
    private boolean expectsMark;

    TextReader(Codec codec, @Nullable String newline, boolean atStart) {
        this.codec = codec;
        this.newline = newline;
        this.decoder = codec.decoder(atStart);
        this.expectsMark = atStart && codec.isMarked();
    }

    /** How many bytes were taken from the source but have not been read as text. */
    int unreadBytes() {
        return bytes.position() + (at == text.length() ? 0 : codec.encode(text.substring(at)).length);
    }

    boolean hasUnread() {
        return at < text.length() || bytes.position() > 0;
    }

    /** Up to {@code most} characters, or all if it is negative; with {@code oneLine}, no more than a line. */
    String read(Source source, long most, boolean oneLine) throws IOException {
        StringBuilder out = new StringBuilder();
        long left = most < 0 ? Long.MAX_VALUE : most;
        while (left > 0 && (at < text.length() || more(source))) {
            int start = at;
            int end = text.length();
            char c = 0;
            while (at < end && left > 0 && (c = text.charAt(at)) != '\n' && c != '\r') {
                at += Character.isHighSurrogate(c) && at + 1 < end ? 2 : 1;
                left--;
            }
            out.append(text, start, at);
            if (at < end && left > 0) {
                at++;
                int before = out.length();
                boolean endsLine = lineEnd(source, c, out, left > 1);
                left -= out.length() - before;
                if (endsLine && oneLine) {
                    break;
                }
            }
        }
        return out.toString();
    }

    /** Writes what a CR or an LF that was just taken stands for, and says whether it ends a line. */
    private boolean lineEnd(Source source, char c, StringBuilder out, boolean roomForTwo) throws IOException {
        boolean mayPair = newline == null || (roomForTwo && newline.length() != 1);
        boolean pair = c == '\r' && mayPair && (at < text.length() || more(source)) && text.charAt(at) == '\n';
        at += pair ? 1 : 0;
        String found = pair ? "\r\n" : c == '\r' ? "\r" : "\n";
        out.append(newline == null ? "\n" : found);
        return newline == null || newline.isEmpty() || newline.equals(found);
    }

    private boolean more(Source source) throws IOException {
        boolean ended = false;
        while (at == text.length() && !ended) {
            Interruption.check();
            ended = !source.fill(bytes);
            try {
                text = codec.decode(decoder, bytes.flip(), ended).toString();
                bytes.compact();
            } catch (PyError e) {
                bytes.clear();
                throw e;
            }
            at = expectsMark && text.startsWith("\uFEFF") ? 1 : 0;
            expectsMark &= text.isEmpty();
        }
        return at < text.length();
    }
}
