package dev.jysh.builtins.base;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.SavedText;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/**
 * A file that the user named to a magic. What goes wrong with it is a {@link Failure}.
 *
 * @param name as it was typed, for messages
 */
public record UserFile(String name, Path path) {
    public static UserFile named(Invocation call, String name) {
        if (name.isEmpty() || name.indexOf('\0') >= 0) {
            throw Failure.misuse(Failure.quoted(name) + " cannot name a file");
        }
        return new UserFile(name, call.state().directories().resolve(name));
    }

    public boolean exists() {
        return Files.exists(path);
    }

    /** The text, however an editor saved it. */
    public String read() {
        try {
            return SavedText.read(path);
        } catch (IOException e) {
            throw Failure.cannot("read", name, e);
        }
    }

    /** Replaces the content, or adds to it. A new file is for its owner alone, as typed lines can hold secrets. */
    public void write(String text, boolean append) {
        Set<StandardOpenOption> options = Set.of(CREATE, WRITE, append ? APPEND : TRUNCATE_EXISTING);
        try {
            Files.newByteChannel(
                            path,
                            options,
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                    .close();
            // A stream, unlike a channel, is not closed by Ctrl-C.
            Files.write(path, Utf8.encode(text), APPEND);
        } catch (IOException e) {
            throw Failure.cannot("write", name, e);
        }
    }

    /** Refuses to go on if writing would replace something. */
    public void requireNew(String wayOut) {
        if (Files.isRegularFile(path)) {
            throw new Failure(name + " exists; " + wayOut);
        }
    }
}
