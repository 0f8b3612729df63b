package dev.jysh.profiles;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Set;

/**
 * The history on disk. It only grows, and a deleted command is overwritten where it lies, so no shell ever rewrites
 * what another is appending to.
 */
final class HistoryFile {
    private static final String KIND = "history";
    private static final int SAMPLE = 32;
    private static final long MAX_BYTES = 1L << 30;

    /** An append is atomic on a local disk and the lock only helps on NFS, so a command does not wait long for it. */
    private static final long PATIENCE_MILLIS = 200;

    private final PrivateFolder folder;
    private HistoryIndex index = new HistoryIndex();

    HistoryFile(PrivateFolder folder) {
        this.folder = folder;
    }

    /** Appends whole lines, on a fresh line even if the last write was torn. */
    @SuppressWarnings("try")
    void append(String lines) throws StateException {
        try (PrivateFolder.Lock lock = folder.lock(PATIENCE_MILLIS)) {
            Path path = folder.touch(KIND);
            long size = Files.size(path);
            String lead = Header.of(KIND) + "\n";
            if (size > 0) {
                refuseNewer(path);
                lead = Arrays.equals(bytesAt(path, size - 1, 1), new byte[] {'\n'}) ? "" : "\n";
            }
            // Not Files.write, which would split a long line over several calls.
            try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
                out.write(Utf8.encode(lead + lines));
            }
        } catch (IOException e) {
            throw StateException.cannot("write", folder.nameOf(KIND), e);
        }
    }

    /** The index, with whatever any shell has written since the last call. */
    HistoryIndex current() throws StateException {
        Path path = folder.path(KIND);
        try {
            long size = Files.isRegularFile(path) ? Files.size(path) : 0;
            byte[] known = index.tail(SAMPLE);
            if (size < index.length()
                    || (known.length > 0
                            && !Arrays.equals(known, bytesAt(path, index.length() - known.length, known.length)))) {
                index = new HistoryIndex();
            }
            if (size > MAX_BYTES) {
                throw new IOException("it is over 1 GiB; move it away, or keep only its last lines");
            }
            if (size > index.length()) {
                refuseNewer(path);
                try (InputStream in = Files.newInputStream(path)) {
                    in.skipNBytes(index.length());
                    index.read(in, (int) size - index.length());
                }
            }
            return index;
        } catch (IOException e) {
            throw StateException.cannot("read", folder.nameOf(KIND), e);
        }
    }

    /** Overwrites the entries with these ids, which needs no free space, and then tells the other shells. */
    void erase(Set<Long> ids) throws StateException {
        // Places come from a fresh reading, in case someone has edited the file.
        index = new HistoryIndex();
        HistoryIndex now = current();
        StringBuilder notices = new StringBuilder();
        try {
            for (int entry = 0; entry < now.count(); entry++) {
                if (now.type(entry) != HistoryLine.ERASED && ids.contains(now.id(entry))) {
                    String notice = HistoryLine.deletion(now.id(entry));
                    String blank = HistoryLine.ERASED
                            + notice.substring(1, HistoryLine.BODY)
                            + " ".repeat(now.end(entry) - now.start(entry) - HistoryLine.BODY);
                    overwrite(now.start(entry), Utf8.encode(blank));
                    now.erase(entry);
                    notices.append(notice);
                }
            }
        } catch (IOException e) {
            throw StateException.cannot("write", folder.nameOf(KIND), e);
        }
        if (notices.length() > 0) {
            append(notices.toString());
        }
    }

    /** Writing at a position takes a channel, which Ctrl-C closes; writing the same bytes again does no harm. */
    private void overwrite(long position, byte[] bytes) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                try (FileChannel channel = FileChannel.open(folder.path(KIND), StandardOpenOption.WRITE)) {
                    ByteBuffer buffer = ByteBuffer.wrap(bytes);
                    while (buffer.hasRemaining()) {
                        channel.write(buffer, position + buffer.position());
                    }
                    return;
                } catch (ClosedByInterruptException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void refuseNewer(Path path) throws IOException, StateException {
        if (Header.isNewer(Utf8.decode(bytesAt(path, 0, SAMPLE)), KIND)) {
            throw StateException.newer(folder.nameOf(KIND));
        }
    }

    private static byte[] bytesAt(Path path, long position, int length) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(position);
            return in.readNBytes(length);
        }
    }
}
