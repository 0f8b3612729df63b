package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Failure;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.OsPath;
import java.nio.file.Files;
import java.util.List;

/** The directory history as a shell sees it. An entry's number is its index. */
public final class Visits {
    private Visits() {}

    /** {@code _dh}. */
    public static Object value(ShellState state) {
        return new SListValue(new SList(of(state)));
    }

    static List<String> of(ShellState state) {
        return state.session()
                .profile()
                .directoryHistory()
                .entries(state.directories().current());
    }

    static String numbered(ShellState state, int number) {
        List<String> entries = of(state);
        if (number >= entries.size()) {
            throw new Failure("the directory history has no entry " + number + "; %dhist lists them");
        }
        return entries.get(number);
    }

    /** The latest directory that still exists and has the text in its own name, or failing that in its path. */
    static String matching(ShellState state, String text) {
        List<String> entries = of(state);
        String inPath = null;
        for (int i = entries.size() - 1; i >= 0; i--) {
            String entry = entries.get(i);
            if (entry.contains(text) && Files.isDirectory(OsPath.of(entry))) {
                if (entry.indexOf(text, entry.lastIndexOf('/')) >= 0) {
                    return entry;
                }
                inPath = inPath == null ? entry : inPath;
            }
        }
        if (inPath == null) {
            throw new Failure("nothing in the directory history matches " + Failure.quoted(text));
        }
        return inPath;
    }
}
