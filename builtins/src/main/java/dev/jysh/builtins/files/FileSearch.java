package dev.jysh.builtins.files;

import dev.jysh.builtins.base.Failure;
import dev.jysh.shell.expand.Glob;
import dev.jysh.shell.state.Directories;
import dev.jysh.text.Interruption;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import dev.jysh.text.PatternException;
import dev.jysh.text.Printable;
import dev.jysh.text.PythonPattern;
import dev.jysh.text.SavedText;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gathers the files that the patterns of {@code %mglob} name, in order. */
final class FileSearch {
    private static final List<Wildcard> EVERYTHING = List.of(Wildcard.sh("*"));

    private final Directories directories;
    private final Consumer<String> warnings;
    private final Map<Path, String> found = new LinkedHashMap<>();
    private final List<Wildcard> excludedFiles = new ArrayList<>();
    private final List<Wildcard> excludedDirectories = new ArrayList<>();
    private final List<PythonPattern> contents = new ArrayList<>();
    private final Set<Path> listsRead = new HashSet<>();
    private boolean endsInContents;

    FileSearch(Directories directories, Consumer<String> warnings) {
        this.directories = directories;
        this.warnings = warnings;
    }

    /** A word that names a file is that file, since the shell may have made it from a glob. */
    void add(String pattern) {
        endsInContents = false;
        String rest = pattern.substring(pattern.indexOf(':') + 1);
        if (Files.exists(directories.resolve(pattern))) {
            offerFile(pattern);
        } else if (pattern.startsWith("!") && pattern.endsWith("/")) {
            excludedDirectories.add(Wildcard.sh(pattern.substring(1, pattern.length() - 1)));
        } else if (pattern.startsWith("!")) {
            excludedFiles.add(Wildcard.sh(pattern.substring(1)));
        } else if (pattern.startsWith("@")) {
            addList(pattern.substring(1));
        } else if (pattern.startsWith("cont:")) {
            addContents(rest);
        } else if (pattern.startsWith("dir:")) {
            glob(rest).stream()
                    .filter(name -> isDirectory(name) && !isExcluded(name + "/"))
                    .forEach(this::offer);
        } else if (pattern.startsWith("rec:")) {
            addBelow(rest);
        } else {
            glob(pattern).forEach(this::offerFile);
        }
    }

    Collection<String> finish() {
        found.keySet().removeIf(file -> endsInContents && !holdsContents(file));
        return found.values();
    }

    private void addContents(String regex) {
        try {
            contents.add(PythonPattern.compile(regex, PythonPattern.IGNORECASE | PythonPattern.MULTILINE));
            endsInContents = true;
        } catch (PatternException e) {
            throw Failure.misuse("cont:" + Printable.escape(regex) + ": " + e.getMessage());
        }
    }

    private void addList(String name) {
        Path file = directories.resolve(name).normalize();
        try {
            if (listsRead.add(file)) {
                SavedText.read(file).lines().filter(line -> !line.isBlank()).forEach(this::add);
            }
        } catch (IOException e) {
            throw Failure.cannot("read", name, e);
        }
    }

    private void addBelow(String pattern) {
        int sign = pattern.indexOf('=');
        int slash = pattern.lastIndexOf('/');
        if (pattern.isEmpty() || isDirectory(pattern)) {
            walk(pattern, EVERYTHING);
        } else if (sign >= 0) {
            walk(
                    pattern.substring(0, sign),
                    Stream.of(pattern.substring(sign + 1).split(","))
                            .map(Wildcard::sh)
                            .toList());
        } else {
            walk(pattern.substring(0, slash + 1), List.of(Wildcard.sh(pattern.substring(slash + 1))));
        }
    }

    private void walk(String directory, List<Wildcard> wanted) {
        Interruption.check();
        String prefix = directory.isEmpty() || directory.endsWith("/") ? directory : directory + "/";
        List<String> names;
        try {
            names = OsPath.list(directories.resolve(prefix)).stream().sorted().toList();
        } catch (IOException e) {
            warnings.accept("cannot list " + directory + ": " + IoFailure.reason(e));
            return;
        }
        for (String name : names) {
            if (!Files.isDirectory(directories.resolve(prefix + name), LinkOption.NOFOLLOW_LINKS)) {
                if (matchesAny(wanted, name)) {
                    offerFile(prefix + name);
                }
            } else if (!isExcluded(prefix + name + "/")) {
                walk(prefix + name, wanted);
            }
        }
    }

    private List<String> glob(String pattern) {
        return new Glob(directories.current(), false, false).matches(pattern);
    }

    private void offerFile(String name) {
        if (Files.isRegularFile(directories.resolve(name))
                && !isExcluded(name)
                && holdsContents(directories.resolve(name))) {
            offer(name);
        }
    }

    private void offer(String name) {
        found.putIfAbsent(directories.resolve(name).normalize(), name);
    }

    private boolean isDirectory(String name) {
        return Files.isDirectory(directories.resolve(name));
    }

    /** A directory's name ends in a slash. */
    private boolean isExcluded(String name) {
        int start = 0;
        for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', start)) {
            if (matchesAny(excludedDirectories, name.substring(start, slash))
                    || matchesAny(excludedDirectories, name.substring(0, slash))) {
                return true;
            }
            start = slash + 1;
        }
        return start < name.length()
                && (matchesAny(excludedFiles, name.substring(start)) || matchesAny(excludedFiles, name));
    }

    private static boolean matchesAny(List<Wildcard> patterns, String name) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(name));
    }

    private boolean holdsContents(Path file) {
        try {
            String text = contents.isEmpty() ? "" : SavedText.read(file);
            return contents.stream().allMatch(pattern -> pattern.isFoundIn(text));
        } catch (IOException e) {
            warnings.accept("cannot read " + OsPath.text(file) + ": " + IoFailure.reason(e));
            return false;
        }
    }
}
