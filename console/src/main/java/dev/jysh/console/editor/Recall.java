package dev.jysh.console.editor;

import dev.jysh.profiles.History;
import dev.jysh.profiles.HistoryEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The past inputs that match a text, each once: this shell's from the newest back, then those of all others. The
 * history file is read only when the walk gets that far.
 */
final class Recall {
    private final History history;
    private final String wanted;
    private final boolean anywhere;
    private final List<HistoryEntry> own;
    private final List<String> found = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private @Nullable Iterator<HistoryEntry> all;

    private Recall(History history, String wanted, boolean anywhere) {
        this.history = history;
        this.wanted = wanted;
        this.anywhere = anywhere;
        this.own = new ArrayList<>(history.own());
    }

    /** The inputs that go on from a prefix. */
    static Recall startingWith(History history, String prefix) {
        Recall recall = new Recall(history, prefix, false);
        recall.seen.add(prefix);
        return recall;
    }

    static Recall containing(History history, String text) {
        return new Recall(history, text, true);
    }

    /** The match so many back, from 0, or null if there are fewer. */
    @Nullable
    String get(int index) {
        while (found.size() <= index) {
            String command = next();
            if (command == null) {
                return null;
            } else if ((anywhere ? command.contains(wanted) : command.startsWith(wanted)) && seen.add(command)) {
                found.add(command);
            }
        }
        return found.get(index);
    }

    /** How many matches the walk has met so far. */
    int known() {
        return found.size();
    }

    private @Nullable String next() {
        if (!own.isEmpty()) {
            return own.remove(own.size() - 1).command();
        } else if (all == null) {
            all = anywhere ? history.containing(wanted) : history.startingWith(wanted);
        }
        return all.hasNext() ? all.next().command() : null;
    }
}
