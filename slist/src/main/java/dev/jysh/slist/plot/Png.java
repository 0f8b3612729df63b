package dev.jysh.slist.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes RGB pixels as a PNG. ImageIO would load AWT, which may look for a display. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private Png() {}

    static byte[] encode(int[][] rows) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        // Eight bits a sample, RGB, and the only compression and filter methods, not interlaced.
        byte[] format = {8, 2, 0, 0, 0};
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(rows[0].length)
                        .putInt(rows.length)
                        .put(format)
                        .array());
        chunk(file, "IDAT", compressed(rows));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] compressed(int[][] rows) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(data)) {
            for (int[] row : rows) {
                // The first byte of a row stays 0, for no filter.
                byte[] samples = new byte[1 + 3 * row.length];
                for (int i = 1; i < samples.length; i++) {
                    samples[i] = (byte) Colors.channel(row[(i - 1) / 3], (i - 1) % 3);
                }
                deflater.write(samples);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return data.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
