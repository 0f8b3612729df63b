package dev.jysh.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts between file names as {@link Utf8} text and {@link Path}, byte for byte in any locale.
 *
 * <p>{@code Path.of(String)} and {@code Path.toString()} go through the locale's charset and fail on, or garble, what
 * it cannot express. A file URI carries the bytes themselves, so names that are not ASCII take that way.
 */
public final class OsPath {
    private static final Path ROOT = Path.of("/");

    private OsPath() {}

    /**
     * The path with exactly this name, relative if the name is.
     *
     * @throws InvalidPathException if the name holds a NUL
     */
    public static Path of(String name) {
        if (isAscii(name) || name.indexOf('\0') >= 0) {
            return Path.of(name);
        }
        Path path = name.startsWith("/") ? ROOT : Path.of("");
        for (String part : name.split("/", -1)) {
            path = path.resolve(isAscii(part) ? Path.of(part) : component(part));
        }
        return path;
    }

    /** The file that a name means in a directory. The JVM's own idea of the directory goes stale after {@code cd}. */
    public static Path resolve(String directory, String name) {
        return of(name.startsWith("/") ? name : directory + "/" + name);
    }

    /** A path as it is shown, with {@code ~} for the home. A home that is unknown or the root is not abbreviated. */
    public static String withTilde(String path, @Nullable String home) {
        if (home == null || home.length() <= 1 || !(path + "/").startsWith(home + "/")) {
            return path;
        }
        return "~" + path.substring(home.length());
    }

    /** The exact name of a path. */
    public static String text(Path path) {
        String plain = path.toString();
        if (isAscii(plain) && plain.indexOf('?') < 0) {
            return plain;
        }
        String uri = ROOT.resolve(path).toUri().getRawPath();
        int end = uri.endsWith("/") ? uri.length() - 1 : uri.length();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = path.isAbsolute() ? 0 : 1;
        while (at < end) {
            boolean escaped = uri.charAt(at) == '%';
            bytes.write(escaped ? Integer.parseInt(uri, at + 1, at + 3, 16) : uri.charAt(at));
            at += escaped ? 3 : 1;
        }
        return Utf8.decode(bytes.toByteArray());
    }

    /** The exact names in a directory, in the order that the system gives them. */
    public static List<String> list(Path directory) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            for (Path entry : entries) {
                names.add(text(entry.getFileName()));
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return names;
    }

    private static Path component(String name) {
        StringBuilder uri = new StringBuilder("file:///");
        for (byte b : Utf8.encode(name)) {
            uri.append('%').append(Character.forDigit((b >> 4) & 15, 16)).append(Character.forDigit(b & 15, 16));
        }
        return Path.of(URI.create(uri.toString())).getFileName();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
