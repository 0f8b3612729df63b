package dev.jysh.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a script or a configuration file however an editor saved it. */
public final class SavedText {
    private static final int SAMPLE = 256;

    private SavedText() {}

    public static String read(Path file) throws IOException {
        return decode(Files.readAllBytes(file));
    }

    /**
     * The text with no byte-order mark and with {@code \n} for each CRLF. It is UTF-16 or UTF-32 if it has their mark,
     * UTF-16 too if it plainly looks so, and otherwise {@link Utf8}, in which any other byte survives.
     */
    public static String decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        String text = wide == null ? Utf8.decode(bytes) : new String(bytes, wide);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xFF, 0xFE) || mostlyZeroAt(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF) || mostlyZeroAt(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    /** Code is mostly ASCII, so in UTF-16 one byte of most pairs is zero, and never both. */
    private static boolean mostlyZeroAt(byte[] bytes, int side) {
        int length = Math.min(bytes.length, SAMPLE);
        int zeros = 0;
        for (int i = 0; i + 1 < length; i += 2) {
            if (bytes[i] == 0 && bytes[i + 1] == 0) {
                return false;
            }
            zeros += bytes[i + side] == 0 ? 1 : 0;
        }
        return bytes.length % 2 == 0 && zeros > length / 4;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
