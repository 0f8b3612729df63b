package dev.jysh.shell.tab;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.expand.Glob;
import dev.jysh.text.Interruption;
import dev.jysh.text.OsPath;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files that a path, typed so far, may go on to. */
final class FileNames {
    private final String directory;

    FileNames(String directory) {
        this.directory = directory;
    }

    /** For an argument of which nothing is known. The path may follow {@code --file=}, {@code -I} or {@code @}. */
    List<Candidate> anywhereIn(String word) {
        List<Candidate> files = list(word, name -> true);
        int equals = word.indexOf('=');
        int inList = equals < 0 ? 0 : word.lastIndexOf(':') + 1;
        int afterSign = word.startsWith("@") ? 1 : word.startsWith("-") && word.contains("/") ? 2 : 0;
        for (int start : new int[] {equals + 1, inList, afterSign}) {
            if (files.isEmpty() && start > 0) {
                for (Candidate file : list(word.substring(start), name -> true)) {
                    files.add(file.after(word.substring(0, start)));
                }
            }
        }
        return files;
    }

    List<Candidate> directories(String typed) {
        return list(typed, name -> false);
    }

    /** Directories, and the files that can be run. */
    List<Candidate> programs(String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        return list(typed, name -> Files.isExecutable(OsPath.resolve(directory, folder + name)));
    }

    /** Directories and wanted files, less those that cannot match. Hidden ones wait for their dot, unless alone. */
    List<Candidate> list(String typed, Predicate<String> wanted) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        String start = typed.substring(folder.length());
        List<String> names;
        try {
            names = OsPath.list(OsPath.resolve(directory, folder));
        } catch (IOException e) {
            return abbreviated(typed, wanted);
        }
        List<Candidate> shown = new ArrayList<>();
        List<Candidate> hidden = new ArrayList<>();
        for (String name : names) {
            Interruption.check();
            Candidate entry = Match.holds(name, start) ? entry(folder, name, wanted) : null;
            if (entry != null) {
                (name.startsWith(".") && !start.startsWith(".") ? hidden : shown).add(entry.after(folder));
            }
        }
        if (start.equals("..")) {
            shown.add(Candidate.of("../").partial().after(folder));
        }
        return shown.isEmpty() ? hidden : shown;
    }

    /** What a pattern matches if more may follow it. */
    List<Candidate> matching(String pattern, Predicate<String> wanted) {
        List<Candidate> files = new ArrayList<>();
        for (String path : new Glob(directory, false, false).matches(pattern.endsWith("*") ? pattern : pattern + "*")) {
            Candidate entry = entry("", path, wanted);
            if (entry != null) {
                files.add(entry);
            }
        }
        return files;
    }

    /** Takes each part of a path for the start of a name, so that {@code /u/lo/b} finds {@code /usr/local/bin}. */
    private List<Candidate> abbreviated(String typed, Predicate<String> wanted) {
        StringJoiner pattern = new StringJoiner("/");
        String reached = "";
        for (String part : typed.split("/", -1)) {
            reached += part + "/";
            boolean whole = part.isEmpty() || Files.isDirectory(OsPath.resolve(directory, reached));
            pattern.add(Wildcard.quote(part) + (whole ? "" : "*"));
        }
        List<Candidate> files = matching(pattern.toString(), wanted);
        files.replaceAll(file -> file.foundBy(typed));
        return files;
    }

    private @Nullable Candidate entry(String folder, String name, Predicate<String> wanted) {
        boolean isDirectory = Files.isDirectory(OsPath.resolve(directory, folder + name));
        if (!isDirectory && !wanted.test(name)) {
            return null;
        }
        String text = isDirectory ? name + "/" : name;
        // A program would take it for an option.
        boolean dashed = folder.isEmpty() && name.startsWith("-");
        Candidate entry = dashed ? Candidate.of("./" + text).foundBy(name) : Candidate.of(text);
        return isDirectory ? entry.partial() : entry;
    }
}
