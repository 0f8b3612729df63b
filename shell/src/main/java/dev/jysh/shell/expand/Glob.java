package dev.jysh.shell.expand;

import dev.jysh.text.Interruption;
import dev.jysh.text.OsPath;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the files that match a pattern, in which a backslash quotes and {@code **} spans directories. */
public final class Glob {
    private final String directory;
    private final boolean matchesHidden;
    private final boolean ignoresCase;

    /** A search that takes relative patterns from a directory. */
    public Glob(String directory, boolean matchesHidden, boolean ignoresCase) {
        this.directory = directory;
        this.matchesHidden = matchesHidden;
        this.ignoresCase = ignoresCase;
    }

    /** The matching names, sorted by code point. */
    public List<String> matches(String pattern) {
        Set<String> found = new HashSet<>();
        search("", List.of(pattern.replace("\\/", "/").split("/", -1)), found);
        found.remove("");
        List<String> sorted = new ArrayList<>(found);
        sorted.sort(Glob::byCodePoint);
        return sorted;
    }

    private void search(String prefix, List<String> segments, Set<String> found) {
        Interruption.check();
        List<String> rest = segments.subList(1, segments.size());
        if (segments.get(0).equals("**")) {
            searchBelow(prefix, rest, found);
            return;
        }
        Wildcard wildcard = Wildcard.sh(segments.get(0));
        String literal = wildcard.literal();
        for (String name : literal != null ? List.of(literal) : matching(prefix, wildcard)) {
            if (!rest.isEmpty()) {
                search(prefix + name + "/", rest, found);
            } else if (literal == null || exists(prefix, name)) {
                found.add(prefix + name);
            }
        }
    }

    /** Like bash's {@code globstar}, this does not follow links to directories, so it cannot loop. */
    private void searchBelow(String prefix, List<String> rest, Set<String> found) {
        search(prefix, rest.isEmpty() ? List.of("") : rest, found);
        for (String name : matching(prefix, Wildcard.sh("*"))) {
            if (Files.isDirectory(OsPath.resolve(directory, prefix + name), LinkOption.NOFOLLOW_LINKS)) {
                Set<String> below = new HashSet<>();
                searchBelow(prefix + name + "/", rest, below);
                if (rest.isEmpty()) {
                    below.remove(prefix + name + "/");
                }
                found.addAll(below);
            }
            if (rest.isEmpty()) {
                found.add(prefix + name);
            }
        }
    }

    private boolean exists(String prefix, String name) {
        Path path = OsPath.resolve(directory, prefix + name);
        return name.isEmpty() ? Files.isDirectory(path) : Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private List<String> matching(String prefix, Wildcard wildcard) {
        Wildcard test = ignoresCase ? wildcard.ignoringCase() : wildcard;
        List<String> names = new ArrayList<>();
        try {
            for (String name : OsPath.list(OsPath.resolve(directory, prefix))) {
                if ((matchesHidden || wildcard.startsWithDot() || !name.startsWith(".")) && test.matches(name)) {
                    names.add(name);
                }
            }
        } catch (IOException e) {
            // As in sh, what cannot be listed holds no match.
            return List.of();
        }
        return names;
    }

    private static int byCodePoint(String a, String b) {
        for (int i = 0; i < a.length() && i < b.length(); i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return a.length() - b.length();
    }
}
