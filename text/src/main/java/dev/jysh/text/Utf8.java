package dev.jysh.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * UTF-8 that loses nothing. A byte that is not part of a valid sequence becomes a lone surrogate from U+DC80 to
 * U+DCFF and is written back as that byte, as with Python's {@code surrogateescape}.
 */
public final class Utf8 {
    private static final char ESCAPE_BASE = 0xDC00;
    private static final char REPLACEMENT = 0xFFFD;

    private Utf8() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public static String decode(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
        CharBuffer out = CharBuffer.allocate(length);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (ESCAPE_BASE | (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    public static byte[] encode(String text) {
        int next = nextRawByte(text, 0);
        if (next < 0) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        ByteBuffer out = ByteBuffer.allocate(text.length() * 3);
        int done = 0;
        while (next >= 0) {
            out.put(text.substring(done, next).getBytes(StandardCharsets.UTF_8));
            out.put((byte) text.charAt(next));
            done = next + 1;
            next = nextRawByte(text, done);
        }
        out.put(text.substring(done).getBytes(StandardCharsets.UTF_8));
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Whether a code point stands for a byte that was not UTF-8. */
    public static boolean isRawByte(int codePoint) {
        return codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xFF;
    }

    private static int nextRawByte(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (isRawByte(text.charAt(i)) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
                return i;
            }
        }
        return -1;
    }
}
