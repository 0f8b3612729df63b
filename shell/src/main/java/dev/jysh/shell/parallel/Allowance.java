package dev.jysh.shell.parallel;

import dev.jysh.lang.value.Errors;
import dev.jysh.profiles.Options;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.atomic.AtomicLong;

/** The memory that the outputs of one batch of commands may take between them. */
final class Allowance {
    private final AtomicLong held = new AtomicLong();
    private final long limit;
    private final String complaint;

    Allowance(long captureLimit) {
        // A buffer doubles as it grows, and is copied once more into the result.
        long memory = Math.min(Runtime.getRuntime().maxMemory() / 5, 1 << 30);
        limit = Math.min(captureLimit, memory);
        complaint =
                "the commands wrote more than the " + limit + " bytes that may be kept; redirect or filter their output"
                        + (captureLimit < memory ? ", or raise " + Options.CAPTURE_LIMIT.name() : "");
    }

    Buffer buffer() {
        return new Buffer();
    }

    /** Bytes in memory. Writing past the allowance is a MemoryError. */
    final class Buffer extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (held.addAndGet(length) > limit) {
                throw Errors.of(Errors.MEMORY_ERROR, complaint);
            }
            super.write(bytes, offset, length);
        }

        /** Gives the bytes and empties the buffer; they no longer count. */
        synchronized byte[] release() {
            byte[] bytes = toByteArray();
            held.addAndGet(-bytes.length);
            reset();
            return bytes;
        }
    }
}
