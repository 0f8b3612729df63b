package dev.jysh.rehash;

import dev.jysh.text.Interruption;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The programs on a search path. Safe to use from several threads, and to share with subshells, since each call is
 * given the path and the working directory that apply.
 *
 * <p>A lookup asks the file system, one {@code stat} an entry, and remembers nothing. So it is never stale, not even
 * when a new program hides an old one. Only the listings are kept, for as long as their directories stay unchanged.
 */
public final class PathIndex {
    /** File times tick coarsely, so a listing taken this soon after a change may miss a second one. */
    private static final long SETTLE_MILLIS = 2000;

    private record Listing(FileTime modified, boolean settled, List<String> programs) {}

    private final Map<String, Listing> listings = new ConcurrentHashMap<>();

    /** The file that runs for a name with no slash in it, spelt as the search path spells its directory. */
    public @Nullable String find(String name, String searchPath, String workingDirectory) {
        List<String> found = search(name, searchPath, workingDirectory, true, 1);
        return found.isEmpty() ? null : found.get(0);
    }

    /** Every program of that name, in search order. */
    public List<String> findAll(String name, String searchPath, String workingDirectory) {
        return search(name, searchPath, workingDirectory, true, Integer.MAX_VALUE);
    }

    /** The first file of that name, executable or not: what {@code source} reads, and what explains a status 126. */
    public @Nullable String findFile(String name, String searchPath, String workingDirectory) {
        List<String> found = search(name, searchPath, workingDirectory, false, 1);
        return found.isEmpty() ? null : found.get(0);
    }

    /** The names of all programs, sorted. The first call reads every directory; later ones only those that changed. */
    public NavigableSet<String> names(String searchPath, String workingDirectory) {
        NavigableSet<String> names = new TreeSet<>();
        for (String entry : searchPath.split(":", -1)) {
            names.addAll(listing(entry.startsWith("/") ? entry : workingDirectory + "/" + entry));
        }
        return names;
    }

    /** Drops the listings. Only a change of permissions needs this, as it leaves the directory's time alone. */
    public void forget() {
        listings.clear();
    }

    /** The names of the programs in one directory, sorted. */
    public static List<String> programsIn(String directory) throws IOException {
        List<String> programs = new ArrayList<>();
        for (String name : OsPath.list(OsPath.of(directory))) {
            Interruption.check();
            Path file = OsPath.resolve(directory, name);
            if (Files.isRegularFile(file) && Files.isExecutable(file)) {
                programs.add(name);
            }
        }
        Collections.sort(programs);
        return programs;
    }

    private static List<String> search(String name, String searchPath, String directory, boolean executable, int most) {
        if (name.isEmpty() || name.indexOf('/') >= 0 || name.indexOf('\0') >= 0 || searchPath.indexOf('\0') >= 0) {
            return List.of();
        }
        List<String> found = new ArrayList<>(1);
        for (int start = 0; start <= searchPath.length() && found.size() < most; ) {
            int colon = searchPath.indexOf(':', start);
            int end = colon < 0 ? searchPath.length() : colon;
            // POSIX 8.3: an empty entry is the working directory.
            String entry = start == end ? "." : searchPath.substring(start, end);
            String candidate = entry.endsWith("/") ? entry + name : entry + "/" + name;
            Path file = OsPath.resolve(directory, candidate);
            if (Files.isRegularFile(file) && (!executable || Files.isExecutable(file))) {
                found.add(candidate);
            }
            start = end + 1;
        }
        return found;
    }

    private List<String> listing(String directory) {
        try {
            FileTime modified = Files.getLastModifiedTime(OsPath.of(directory));
            Listing known = listings.get(directory);
            if (known == null || !known.settled() || !known.modified().equals(modified)) {
                boolean settled = Math.abs(System.currentTimeMillis() - modified.toMillis()) > SETTLE_MILLIS;
                known = new Listing(modified, settled, programsIn(directory));
                listings.put(directory, known);
            }
            return known.programs();
        } catch (IOException | InvalidPathException e) {
            listings.remove(directory);
            return List.of();
        }
    }
}
