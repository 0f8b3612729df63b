package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Set;

/** Makes, removes and renames files as the system calls do, where java.nio would be more lenient. */
final class FileChanges {
    private FileChanges() {}

    private interface Change {
        void make(Path first, Path second) throws IOException;
    }

    static Object makeDirectory(FileName name, int mode) {
        name.apply(path -> Files.createDirectory(path, permissions(mode)));
        return None.VALUE;
    }

    static Object makeDirectories(Task task, String name, int mode, boolean mayExist) {
        String parent = PathText.dirname(PathText.withoutTrailingSlashes(name));
        if (!parent.isEmpty() && FileStatus.kind(task, parent, true) == 0) {
            tolerating(Errors.FILE_EXISTS_ERROR, () -> makeDirectories(task, parent, 0777, mayExist));
        }
        return mayExist && FileStatus.isDirectory(task, name)
                ? None.VALUE
                : makeDirectory(FileName.of(task, name), mode);
    }

    static Object remove(FileName name) {
        return name.apply(path -> {
            if (FileStatus.kind(name, false) == FileStatus.DIRECTORY) {
                throw new IOException(Files.isSymbolicLink(path) ? "Not a directory" : "Is a directory");
            }
            Files.delete(path);
            return None.VALUE;
        });
    }

    static Object removeDirectory(FileName name) {
        return name.apply(path -> {
            if (FileStatus.kind(name, false) != FileStatus.DIRECTORY || Files.isSymbolicLink(path)) {
                throw new NotDirectoryException(name.text());
            }
            Files.delete(path);
            return None.VALUE;
        });
    }

    /** Removes a directory, and then its parents for as long as they are empty. */
    static Object removeDirectories(Task task, String name) {
        removeDirectory(FileName.of(task, name));
        String parent = PathText.dirname(PathText.withoutTrailingSlashes(name));
        if (!PathText.basename(parent).isEmpty()) {
            tolerating(Errors.OS_ERROR, () -> removeDirectories(task, parent));
        }
        return None.VALUE;
    }

    static Object rename(FileName from, FileName to) {
        return change(from, to, (source, target) -> {
            boolean slashed = from.hasFinalSlash() || to.hasFinalSlash();
            if (slashed && FileStatus.kind(new FileName(".", source), false) != FileStatus.DIRECTORY) {
                throw new NotDirectoryException(from.text());
            }
            Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    static Object link(FileName existing, FileName link) {
        return change(existing, link, (source, target) -> Files.createLink(target, source));
    }

    static Object symlink(FileName target, FileName link) {
        // The target is only text, and is not looked up.
        try {
            Files.createSymbolicLink(link.checked(), OsPath.of(target.text()));
        } catch (IOException e) {
            throw Errors.os(e, target.text(), link.text());
        }
        return None.VALUE;
    }

    static String readLink(FileName name) {
        return name.apply(path -> {
            if (FileStatus.kind(name, false) != FileStatus.LINK) {
                throw new IOException("Invalid argument");
            }
            return OsPath.text(Files.readSymbolicLink(path));
        });
    }

    static Object setMode(FileName name, int mode) {
        name.apply(path -> Files.setAttribute(path, "unix:mode", mode & 07777));
        return None.VALUE;
    }

    static Object setTimes(FileName name, Instant accessed, Instant modified) {
        return name.apply(path -> {
            Files.getFileAttributeView(path, BasicFileAttributeView.class)
                    .setTimes(FileTime.from(modified), FileTime.from(accessed), null);
            return None.VALUE;
        });
    }

    static Object touch(FileName name, int mode, boolean mayExist) {
        if (mayExist && Files.exists(name.path())) {
            return setTimes(name, Instant.now(), Instant.now());
        }
        return name.apply(path -> {
            StandardOpenOption create = mayExist ? StandardOpenOption.CREATE : StandardOpenOption.CREATE_NEW;
            FileChannel.open(path, Set.of(create, StandardOpenOption.WRITE), permissions(mode))
                    .close();
            return None.VALUE;
        });
    }

    static Object truncate(FileName name, long size) {
        return name.apply(path -> {
            try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
                if (size < 0) {
                    throw new IOException("Invalid argument");
                } else if (size > channel.size()) {
                    channel.write(ByteBuffer.allocate(1), size - 1);
                }
                channel.truncate(size);
            }
            return None.VALUE;
        });
    }

    /** Runs an action that may fail in one way without harm. */
    static void tolerating(PyType failure, Runnable action) {
        try {
            action.run();
        } catch (PyError e) {
            if (!e.is(failure)) {
                throw e;
            }
        }
    }

    private static Object change(FileName first, FileName second, Change change) {
        try {
            change.make(first.checked(), second.checked());
        } catch (IOException e) {
            throw Errors.os(e, first.text(), second.text());
        }
        return None.VALUE;
    }

    private static FileAttribute<Set<PosixFilePermission>> permissions(int mode) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < 9; i++) {
            letters.append((mode & 0400 >> i) == 0 ? '-' : "rwx".charAt(i % 3));
        }
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(letters.toString()));
    }
}
