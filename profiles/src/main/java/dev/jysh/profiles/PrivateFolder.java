package dev.jysh.profiles;

import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A folder of files that only their owner can read, changed so that a kill at any moment leaves each one whole.
 *
 * <p>Ctrl-C is {@link Thread#interrupt()}, which closes a {@link FileChannel} in the middle of a write. The streams of
 * {@link Files} and {@link FileChannel#tryLock()} ignore it, so only those are used here.
 */
final class PrivateFolder {
    private static final long RETRY_NANOS = 2_000_000;

    /** A POSIX lock belongs to the process, and closing any descriptor of its file drops it, so threads take turns. */
    private static final ReentrantLock ONE_THREAD = new ReentrantLock();

    /** Held while a file in the folder changes. The system releases it if the process dies. */
    static final class Lock implements AutoCloseable {
        private final FileChannel channel;

        private Lock(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public void close() throws IOException {
            try {
                channel.close();
            } finally {
                ONE_THREAD.unlock();
            }
        }
    }

    private final String folder;
    private final String home;

    PrivateFolder(String folder, String home) {
        this.folder = folder;
        this.home = home;
    }

    String nameOf(String file) {
        return folder + "/" + file;
    }

    Path path(String file) {
        return OsPath.of(nameOf(file));
    }

    /** The file's bytes, or null if there is no such file. */
    byte @Nullable [] read(String file) throws IOException {
        Path path = path(file);
        return !Files.isDirectory(OsPath.of(folder)) || Files.notExists(path) ? null : Files.readAllBytes(path);
    }

    /** Makes the folder, but never the home above it: a missing home may be one that is not mounted yet. */
    void create() throws IOException {
        Path path = OsPath.of(folder);
        if (Files.isDirectory(path)) {
            return;
        }
        if (!home.isEmpty() && folder.startsWith(home + "/") && !Files.isDirectory(OsPath.of(home))) {
            throw new FileSystemException(home, null, "the home directory does not exist");
        }
        Files.createDirectories(path, mode("rwx------"));
    }

    /** Makes an empty file, unless there is one. */
    Path touch(String file) throws IOException {
        Path path = path(file);
        if (!Files.exists(path)) {
            create();
            Files.newByteChannel(path, Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE), mode("rw-------"))
                    .close();
        }
        return path;
    }

    /** Waits for the folder's lock, and returns null if another process keeps it for longer than that. */
    @Nullable
    Lock lock(long patienceMillis) throws IOException {
        ONE_THREAD.lock();
        FileChannel channel = null;
        Lock held = null;
        try {
            channel = FileChannel.open(touch("lock"), StandardOpenOption.WRITE);
            held = acquire(channel, patienceMillis) ? new Lock(channel) : null;
            return held;
        } finally {
            if (held == null) {
                try {
                    if (channel != null) {
                        channel.close();
                    }
                } finally {
                    ONE_THREAD.unlock();
                }
            }
        }
    }

    /**
     * Gives a file new content in one step. A file that is a link, say into a repository of dotfiles, stays one. The
     * caller holds the lock, so the draft can have a fixed name and a kill leaves at most one behind.
     *
     * @param durable whether to wait until the content is on the disk
     */
    void replace(String file, byte[] content, boolean durable) throws IOException {
        Path target = Files.exists(path(file)) ? path(file).toRealPath() : path(file);
        Path draft = OsPath.of(OsPath.text(target) + ".new");
        Files.deleteIfExists(draft);
        try {
            Files.createFile(draft, mode("rw-------"));
            Files.write(draft, content, durable ? StandardOpenOption.SYNC : StandardOpenOption.WRITE);
            keepOwner(target, draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Under {@code sudo -E} root writes in the user's folder, and must not take the user's file away. */
    private static void keepOwner(Path target, Path draft) throws IOException {
        if (Files.exists(target) && Files.getAttribute(draft, "unix:uid").equals(0)) {
            Object owner = Files.getAttribute(target, "unix:uid");
            if (!owner.equals(0)) {
                Files.setAttribute(draft, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private static boolean acquire(FileChannel channel, long patienceMillis) {
        long deadline = System.nanoTime() + patienceMillis * 1_000_000;
        boolean interrupted = false;
        try {
            while (channel.tryLock() == null) {
                if (System.nanoTime() - deadline > 0) {
                    return false;
                }
                interrupted |= Thread.interrupted();
                LockSupport.parkNanos(RETRY_NANOS);
            }
            return true;
        } catch (IOException e) {
            // Some network file systems have no locks. Going on without is better than never saving.
            return true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static FileAttribute<Set<PosixFilePermission>> mode(String permissions) {
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions));
    }
}
