package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what a version control system reports about files into paths that go on from what is typed. */
final class WorkingCopy {
    /** A file by its real path, and its state in words. */
    record Change(Path file, String state) {}

    private WorkingCopy() {}

    /** The nearest directory, from this one up, that holds a marker such as {@code .hg}. */
    static @Nullable Path root(Path directory, String marker) {
        for (Path at = real(directory); at != null; at = at.getParent()) {
            if (Files.exists(at.resolve(marker))) {
                return at;
            }
        }
        return null;
    }

    /** With symbolic links resolved, as far as the path exists. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }

    /** What is typed of a path up to its last slash. */
    static String folderPart(String typed) {
        return typed.substring(0, typed.lastIndexOf('/') + 1);
    }

    /**
     * Whole paths, so that a file deep in the tree is one Tab away, and no other file. Those that the command names
     * already are left out.
     *
     * @param directory what the program takes relative paths from
     * @param wholeTrees whether a reported directory stands for all that it holds, as an unversioned one does
     */
    static List<Candidate> offer(Call call, Path directory, List<Change> changes, boolean wholeTrees) {
        String typed = folderPart(call.word());
        Path folder = real(directory.resolve(OsPath.of(typed)));
        List<Candidate> below = new ArrayList<>();
        List<Candidate> elsewhere = new ArrayList<>();
        for (Change change : changes) {
            boolean isDirectory = Files.isDirectory(change.file(), LinkOption.NOFOLLOW_LINKS);
            if (wholeTrees && isDirectory && folder.startsWith(change.file())) {
                return call.files();
            }
            String name = OsPath.text(folder.relativize(change.file()));
            if (name.isEmpty() || call.operands().contains(typed + name)) {
                continue;
            }
            boolean readAsOption = typed.isEmpty() && name.startsWith("-");
            Candidate candidate = Candidate.of((readAsOption ? "./" : "") + name + (isDirectory ? "/" : ""));
            candidate = candidate.describedAs(change.state()).after(typed);
            if (change.file().startsWith(folder)) {
                below.add((isDirectory ? candidate.partial() : candidate).in("files"));
            } else if (typed.replace("../", "").isEmpty()) {
                elsewhere.add(candidate.in("files further up"));
            }
        }
        return Offers.only(Offers.both(below, elsewhere));
    }
}
