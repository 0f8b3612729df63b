package dev.jysh.lang.lib.io;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Task;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * A file that was opened by name.
 *
 * <p>Python closes a file as soon as nothing refers to it, and {@code open(f, 'w').write(s)} relies on that. The JVM
 * cannot, so writes are held back only inside {@code with}, which is sure to close the file.
 */
final class DiskFile extends TextFile {
    private final FileChannel channel;
    private final boolean appends;
    private final boolean seekable;
    private final TextReader.Source source;
    private @Nullable TextReader reader;
    private @Nullable ByteBuffer held;

    DiskFile(String name, String mode, Codec codec, @Nullable String newline, FileChannel channel, boolean seekable) {
        super(name, mode, codec, newline);
        this.channel = channel;
        this.appends = mode.contains("a");
        this.seekable = seekable;
        this.source = bytes -> channel.read(bytes) >= 0;
    }

    FileChannel channel() {
        return channel;
    }

    @Override
    String take(Task task, long most, boolean oneLine, boolean mayReadAhead) throws IOException {
        TextReader current = reader;
        if (current == null) {
            drain();
            current = new TextReader(codec, newline, !seekable || channel.position() == 0);
            reader = current;
        }
        return current.read(source, most, oneLine);
    }

    @Override
    synchronized void put(Task task, String text) throws IOException {
        // As in Python, a write after a partial read lands where the reading ahead stopped.
        reader = null;
        boolean needsMark = codec.isMarked() && seekable && position() == 0;
        byte[] bytes = codec.encode(needsMark ? "\uFEFF" + text : text);
        if (held != null && bytes.length > held.remaining()) {
            drain();
        }
        if (held != null && bytes.length <= held.remaining()) {
            held.put(bytes);
        } else {
            send(ByteBuffer.wrap(bytes));
        }
    }

    private synchronized void drain() throws IOException {
        ByteBuffer bytes = held;
        if (bytes != null && bytes.position() > 0) {
            try {
                send(bytes.flip());
            } finally {
                bytes.clear();
            }
        }
    }

    private void send(ByteBuffer bytes) throws IOException {
        // A channel closes itself when used by an interrupted thread, which would lose these bytes.
        boolean interrupted = Thread.interrupted();
        try {
            if (appends && seekable) {
                channel.position(channel.size());
            }
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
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
        try (channel) {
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
        return seekable;
    }

    @Override
    long position() throws IOException {
        drain();
        return channel.position() - (reader == null ? 0 : reader.unreadBytes());
    }

    @Override
    void moveTo(long position) throws IOException {
        drain();
        reader = null;
        channel.position(position < 0 ? channel.size() : position);
    }

    @Override
    void truncate(long size) throws IOException {
        long position = position();
        if (size > channel.size()) {
            channel.write(ByteBuffer.allocate(1), size - 1);
        }
        channel.truncate(size);
        moveTo(position);
    }
}
