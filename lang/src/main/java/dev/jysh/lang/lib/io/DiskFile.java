package dev.jysh.lang.lib.io;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Task;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A file that was opened by name.
 *
 * <p>Python closes a file as soon as nothing refers to it, and {@code open(f, 'w').write(s)} relies on that. The JVM
 * cannot, so writes are held back only inside {@code with}, which is sure to close the file.
 */
final class DiskFile extends TextFile {
    private final Handle handle;
    private @Nullable TextReader reader;
    private @Nullable ByteBuffer held;

    DiskFile(String name, String mode, Codec codec, @Nullable String newline, Handle handle) {
        super(name, mode, codec, newline);
        this.handle = handle;
    }

    Handle handle() {
        return handle;
    }

    @Override
    String take(Task task, long most, boolean oneLine, boolean mayReadAhead) throws IOException {
        TextReader current = reader;
        if (current == null) {
            drain();
            current = new TextReader(codec, newline, handle.position() == 0);
            reader = current;
        }
        return current.read(handle::read, most, oneLine);
    }

    @Override
    synchronized void put(Task task, String text) throws IOException {
        // As in Python, a write after a partial read lands where the reading ahead stopped.
        reader = null;
        boolean needsMark = codec.isMarked() && position() == 0;
        byte[] bytes = codec.encode(needsMark ? "\uFEFF" + text : text);
        if (held != null && bytes.length > held.remaining()) {
            drain();
        }
        if (held != null && bytes.length <= held.remaining()) {
            held.put(bytes);
        } else {
            handle.write(ByteBuffer.wrap(bytes));
        }
    }

    private synchronized void drain() throws IOException {
        ByteBuffer bytes = held;
        if (bytes != null && bytes.position() > 0) {
            try {
                handle.write(bytes.flip());
            } finally {
                bytes.clear();
            }
        }
    }

    @Override
    public synchronized Object enter(Task task) {
        if (held == null && isWritable()) {
            held = ByteBuffer.allocate(TextReader.CHUNK);
        }
        return super.enter(task);
    }

    @Override
    void flushBytes(Task task) throws IOException {
        drain();
    }

    @Override
    void release(Task task) throws IOException {
        try (handle) {
            drain();
        }
    }

    @Override
    boolean isTerminal(Task task) {
        return false;
    }

    @Override
    long descriptor() {
        throw Errors.unsupported("fileno() of a file that was opened by name");
    }

    @Override
    boolean isSeekable() {
        return handle.isSeekable();
    }

    @Override
    long position() throws IOException {
        drain();
        return handle.position() - (reader == null ? 0 : reader.unreadBytes());
    }

    @Override
    void moveTo(long position) throws IOException {
        drain();
        reader = null;
        handle.moveTo(position < 0 ? handle.size() : position);
    }

    @Override
    void truncate(long size) throws IOException {
        long position = position();
        handle.truncate(size);
        moveTo(position);
    }
}
