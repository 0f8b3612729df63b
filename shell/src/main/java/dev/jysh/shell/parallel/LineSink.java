package dev.jysh.shell.parallel;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Hands on what is written to it a line at a time, each with its newline. */
final class LineSink extends OutputStream {
    private static final int LONGEST = 1 << 20;

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Consumer<byte[]> receiver;

    /** A line that is longer than a mebibyte comes in pieces. */
    LineSink(Consumer<byte[]> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void write(int b) {
        line.write(b);
        if (b == '\n' || line.size() == LONGEST) {
            receiver.accept(line.toByteArray());
            line.reset();
        }
    }
}
