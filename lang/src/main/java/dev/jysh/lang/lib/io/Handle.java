package dev.jysh.lang.lib.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.text.Interruption;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an open file.
 *
 * <p>A channel closes itself when Ctrl-C interrupts it, but code expects to go on writing in its {@code finally}. So
 * this keeps the position, and opens the same file again when that happens.
 */
final class Handle implements Closeable {
    private final Path path;
    private final Set<StandardOpenOption> access;
    private final boolean appends;
    private final @Nullable Object identity;
    private final boolean seekable;
    private FileChannel channel;
    private long position;
    private volatile boolean closed;

    private interface Operation {
        long on(FileChannel channel) throws IOException;
    }

    /** Takes a mode of {@code open}. */
    Handle(FileName name, String mode) throws IOException {
        path = name.path();
        appends = mode.contains("a");
        // Java refuses to both read and append, so for "a+" each write moves to the end first.
        access = mode.contains("+")
                ? EnumSet.of(READ, WRITE)
                : EnumSet.of(mode.contains("r") ? READ : appends ? APPEND : WRITE);
        Set<StandardOpenOption> options = EnumSet.copyOf(access);
        if (!mode.contains("r")) {
            options.add(mode.contains("x") ? CREATE_NEW : CREATE);
        }
        if (mode.contains("w")) {
            options.add(TRUNCATE_EXISTING);
        }
        BasicFileAttributes found = Files.exists(path) ? attributes() : null;
        if ((found != null && found.isDirectory() && !mode.contains("x"))
                || (name.hasFinalSlash() && !mode.contains("r"))) {
            throw new IOException("Is a directory");
        }
        boolean special = found != null && found.isOther();
        channel = special ? openSpecial(options) : FileChannel.open(path, options);
        identity = (found == null ? attributes() : found).fileKey();
        seekable = !special || canSeek();
        position = appends && seekable ? size() : 0;
    }

    private BasicFileAttributes attributes() throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class);
    }

    /** Opening a named pipe waits for its other end, and no interrupt wakes that; so another thread does it. */
    private FileChannel openSpecial(Set<StandardOpenOption> options) throws IOException {
        FutureTask<FileChannel> opening = new FutureTask<>(() -> FileChannel.open(path, options));
        Thread opener = new Thread(opening, "open");
        opener.setDaemon(true);
        opener.start();
        try {
            return opening.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        } catch (InterruptedException e) {
            abandon(opening);
            throw new Interruption();
        }
    }

    /** Plays the other end for a moment, lest the waiting thread take a later writer's data. */
    private void abandon(Future<FileChannel> opening) throws IOException {
        FileChannel bothEnds = FileChannel.open(path, READ, WRITE);
        try (bothEnds) {
            opening.get(1, TimeUnit.SECONDS).close();
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new Interruption();
        }
    }

    private boolean canSeek() {
        try {
            return channel.position(0).isOpen();
        } catch (IOException e) {
            return false;
        }
    }

    boolean isSeekable() {
        return seekable;
    }

    boolean isOpen() {
        return !closed;
    }

    long position() {
        return position;
    }

    void moveTo(long offset) {
        position = offset;
    }

    long size() throws IOException {
        return steadily(FileChannel::size);
    }

    /** False at the end of the file. */
    boolean read(ByteBuffer bytes) throws IOException {
        int start = bytes.position();
        long count = steadily(open -> seekable ? open.read(bytes.position(start), position) : open.read(bytes));
        position += Math.max(0, count);
        return count >= 0;
    }

    void write(ByteBuffer bytes) throws IOException {
        position = appends && seekable ? size() : position;
        long origin = position - bytes.position();
        boolean placed = seekable && !access.contains(APPEND);
        while (bytes.hasRemaining()) {
            steadily(open -> placed ? open.write(bytes, origin + bytes.position()) : open.write(bytes));
        }
        position = origin + bytes.position();
    }

    void truncate(long size) throws IOException {
        steadily(open -> size > open.size()
                ? open.write(ByteBuffer.allocate(1), size - 1)
                : open.truncate(size).size());
    }

    /** Finishes an operation on a file despite Ctrl-C, which stays pending. One on a pipe may wait for ever, and ends. */
    private long steadily(Operation operation) throws IOException {
        boolean interrupted = seekable && Thread.interrupted();
        try {
            while (true) {
                try {
                    return operation.on(channel);
                } catch (ClosedByInterruptException e) {
                    if (!seekable
                            || !Files.exists(path)
                            || !Objects.equals(attributes().fileKey(), identity)) {
                        throw e;
                    }
                    interrupted |= Thread.interrupted();
                    channel = FileChannel.open(path, access);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
        channel.close();
    }
}
