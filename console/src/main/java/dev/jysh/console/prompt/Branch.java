package dev.jysh.console.prompt;

import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * The git or Mercurial branch of a directory. It is read from files: starting either program would be slow, and would
 * obey the configuration of whatever repository the user has wandered into.
 */
final class Branch {
    private static final int LONGEST_FILE = 4096;
    private static final int SHORT_HASH = 7;

    private Branch() {}

    /** The branch, or nothing outside a working copy. */
    static String of(String directory) {
        try {
            for (Path at = OsPath.of(directory).toRealPath(); at != null; at = at.getParent()) {
                // Asking whether it is a directory costs no exception when it is absent.
                if (Files.isDirectory(at.resolve(".hg"))) {
                    return mercurial(at.resolve(".hg"));
                } else if (Files.isDirectory(at.resolve(".git"))) {
                    return git(at.resolve(".git"));
                }
                String link = firstLine(at.resolve(".git"));
                if (link.startsWith("gitdir: ")) {
                    return git(at.resolve(OsPath.of(link.substring("gitdir: ".length()))));
                }
            }
            return "";
        } catch (IOException | InvalidPathException unreadable) {
            return "";
        }
    }

    private static String mercurial(Path store) throws IOException {
        String branch = firstLine(store.resolve("branch"));
        String bookmark = firstLine(store.resolve("bookmarks.current"));
        return (branch.isEmpty() ? "default" : branch) + (bookmark.isEmpty() ? "" : ":" + bookmark);
    }

    private static String git(Path store) throws IOException {
        String rebased =
                firstLine(store.resolve("rebase-merge/head-name")) + firstLine(store.resolve("rebase-apply/head-name"));
        if (!rebased.isEmpty()) {
            return shortName(rebased) + " rebasing";
        }
        String head = firstLine(store.resolve("HEAD"));
        String name = head.startsWith("ref: ")
                ? shortName(head.substring("ref: ".length()))
                : head.substring(0, Math.min(SHORT_HASH, head.length()));
        // A repository that keeps its references in a reftable has this placeholder in HEAD.
        return name.equals(".invalid")
                ? ""
                : name + (Files.isRegularFile(store.resolve("MERGE_HEAD")) ? " merging" : "");
    }

    private static String shortName(String reference) {
        return reference.startsWith("refs/heads/") ? reference.substring("refs/heads/".length()) : reference;
    }

    /** Reads regular files only: opening a named pipe would hang the prompt. */
    private static String firstLine(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            String text = Utf8.decode(in.readNBytes(LONGEST_FILE));
            return (text.indexOf('\n') < 0 ? text : text.substring(0, text.indexOf('\n'))).strip();
        }
    }
}
