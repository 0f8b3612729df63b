package dev.jysh.completers;

import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the files that names come from. One that is missing or unreadable counts as empty. */
final class TextFile {
    private static final int MOST_BYTES = 64 << 20;

    private TextFile() {}

    static List<String> lines(Path file) {
        // Opening a named pipe would wait for ever.
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return lines(Utf8.decode(in.readNBytes(MOST_BYTES)));
        } catch (IOException e) {
            return List.of();
        }
    }

    static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.replace("\r\n", "\n").split("\n"));
    }

    /** The files that a path names whose last part may be a wildcard. */
    static List<Path> matching(String directory, String pattern) {
        int slash = pattern.lastIndexOf('/') + 1;
        Path folder = OsPath.resolve(directory, pattern.substring(0, slash));
        Wildcard wildcard = Wildcard.sh(pattern.substring(slash));
        if (wildcard.literal() != null) {
            return List.of(OsPath.resolve(directory, pattern));
        }
        List<Path> files = new ArrayList<>();
        for (String name : names(folder)) {
            if (wildcard.matches(name)) {
                files.add(folder.resolve(OsPath.of(name)));
            }
        }
        return files;
    }

    static List<String> names(Path folder) {
        try {
            return OsPath.list(folder);
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The home directory, with no slash at its end. */
    static String home(Request request) {
        return request.environment().getOrDefault("HOME", "");
    }
}
