package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Directories;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The stack of {@code pushd} as users count it: the working directory is entry 0. */
final class DirectoryStack {
    private final Invocation call;
    private final Directories directories;

    DirectoryStack(Invocation call) {
        this.call = call;
        directories = call.state().directories();
    }

    /** Whether a word is {@code +N}, which counts from the top, or {@code -N}, from the bottom. */
    static boolean isPosition(String word) {
        return (word.startsWith("+") || word.startsWith("-")) && Operands.isDigits(word, 1);
    }

    /** A copy of the entries. */
    List<String> entries() {
        List<String> entries = new ArrayList<>(directories.stack());
        entries.add(0, directories.current());
        return entries;
    }

    int index(String position) {
        if (!isPosition(position)) {
            throw Failure.misuse(Failure.quoted(position) + " is neither +N nor -N");
        }
        int last = directories.stack().size();
        int count = Operands.count(position.substring(1));
        if (count > last) {
            throw new Failure(
                    last == 0 ? "the directory stack is empty" : "the directory stack has no entry " + position);
        }
        return position.startsWith("+") ? count : last - count;
    }

    /** Makes these the entries. Unless told to stay, it first goes to the top one, and changes nothing if it cannot. */
    void replace(List<String> entries, boolean stay) {
        if (!stay) {
            new Navigator(call, false).enter(entries.get(0));
        }
        directories.stack().clear();
        directories.stack().addAll(entries.subList(1, entries.size()));
    }

    /** The entries with {@code ~} for the home. */
    List<String> abbreviated() {
        List<String> entries = entries();
        String home = call.state().environment().get("HOME");
        entries.replaceAll(entry -> OsPath.withTilde(entry, home));
        return entries;
    }

    void show() throws IOException {
        Listing.line(call, String.join(" ", abbreviated()));
    }
}
