package dev.jysh.lang.lib.base;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.Task;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/**
 * A file as code named it. Errors quote the name as it was given.
 *
 * @param path absolute, resolved against the host's directory
 */
public record FileName(String text, Path path) {
    /** An operation on a file. */
    public interface Operation<T> {
        T on(Path path) throws IOException;
    }

    /** Names a file by a str or a path object. */
    public static FileName of(Task task, Object value) {
        String text = fspath(value);
        if (text.indexOf('\0') >= 0) {
            throw Errors.valueError("embedded null byte");
        }
        return new FileName(text, OsPath.resolve(task.host().directory(), text));
    }

    /** The same, with the complaint that the functions of {@code os} have for another type. */
    public static FileName of(Task task, Object value, String complaint) {
        if (Py.text(value) == null && !(value instanceof PathLike)) {
            throw Errors.typeError(complaint + ", not " + Py.typeName(value));
        }
        return of(task, value);
    }

    /** {@code os.fspath}. */
    public static String fspath(Object value) {
        String text = value instanceof PathLike path ? path.fileName() : Py.text(value);
        if (text == null) {
            throw Errors.typeError("expected str, bytes or os.PathLike object, not " + Py.typeName(value));
        }
        return text;
    }

    /** Runs an operation, and raises its failure as an OSError about this file. */
    public <T> T apply(Operation<T> operation) {
        try {
            return operation.on(checked());
        } catch (IOException e) {
            throw Errors.os(
                    e instanceof NoSuchFileException && liesInFile() ? new NotDirectoryException(text) : e, text);
        }
    }

    /** Newer JDKs report a file in the place of a directory as a missing file. */
    private boolean liesInFile() {
        Path parent = path.getParent();
        while (parent != null && !Files.exists(parent)) {
            parent = parent.getParent();
        }
        return parent != null && !Files.isDirectory(parent);
    }

    /** The path, if the system would accept the name. A Path forgets both emptiness and a final slash. */
    public Path checked() throws IOException {
        if (text.isEmpty()) {
            throw new NoSuchFileException(text);
        } else if (hasFinalSlash() && Files.exists(path) && !Files.isDirectory(path)) {
            throw new NotDirectoryException(text);
        }
        return path;
    }

    public boolean hasFinalSlash() {
        return text.endsWith("/");
    }
}
