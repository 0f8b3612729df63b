package dev.jysh.builtins.directories;

import dev.jysh.shell.state.Directories;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Works out which directory a name leads to, by the steps of POSIX's cd. */
final class Route {
    private Route() {}

    /**
     * The absolute name of a directory that can be entered.
     *
     * @param physical whether to resolve links; if not, {@code ..} undoes the part before it
     * @throws IOException with the system's reason, if the name leads to no such directory
     */
    static String follow(Directories from, String name, boolean physical) throws IOException {
        if (name.indexOf('\0') >= 0) {
            throw new NoSuchFileException(name);
        }
        // A deleted directory has no physical name to start from.
        String logical = physical && !wasDeleted(from) ? null : logical(from.current(), name);
        if (logical != null && isOpen(OsPath.of(logical))) {
            return physical ? OsPath.text(OsPath.of(logical).toRealPath()) : logical;
        }
        // Like bash, try the name as the kernel reads it before giving up.
        Path real = OsPath.resolve(from.anchor(), name).toRealPath();
        if (!isOpen(real)) {
            throw new FileSystemException(
                    name, null, Files.isDirectory(real) ? "Permission denied" : "Not a directory");
        }
        return OsPath.text(real);
    }

    /** The same, or null if the name leads nowhere. */
    static @Nullable String find(Directories from, String name, boolean physical) {
        try {
            return follow(from, name, physical);
        } catch (IOException e) {
            return null;
        }
    }

    static boolean wasDeleted(Directories directories) {
        try {
            return !Files.isDirectory(OsPath.of(directories.anchor()).toRealPath());
        } catch (IOException e) {
            return true;
        }
    }

    /**
     * The name with its dots worked out, or null if it climbs out of something that is no directory. The working
     * directory itself is exempt, so that {@code cd ..} leaves one that was deleted.
     */
    private static @Nullable String logical(String from, String name) {
        StringBuilder path = new StringBuilder(name.startsWith("/") || from.equals("/") ? "" : from);
        int trusted = path.length();
        for (String part : name.split("/")) {
            if (part.equals("..")) {
                if (path.length() > trusted && !Files.isDirectory(OsPath.of(path.toString()))) {
                    return null;
                }
                path.setLength(Math.max(0, path.lastIndexOf("/")));
                trusted = Math.min(trusted, path.length());
            } else if (!part.isEmpty() && !part.equals(".")) {
                path.append('/').append(part);
            }
        }
        return path.isEmpty() ? "/" : path.toString();
    }

    private static boolean isOpen(Path path) {
        return Files.isDirectory(path) && Files.isExecutable(path);
    }
}
