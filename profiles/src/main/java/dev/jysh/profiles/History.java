package dev.jysh.profiles;

import dev.jysh.text.Utf8;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Every input typed in a profile, by this shell and the others. Adding never reads the file; the first search reads it
 * once, and later ones only what has been added. What cannot be written stays in memory and is tried again.
 */
public final class History {
    private final @Nullable HistoryFile file;
    private final Consumer<String> warnings;
    private final List<HistoryEntry> own = new ArrayList<>();

    /** How many of this shell's own entries are in the file. */
    private int saved;

    private boolean warned;

    History(@Nullable HistoryFile file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /**
     * Records an input that is about to run, unless it is blank or starts with a space.
     *
     * @return what to pass to {@link #finish}, or null if it was not recorded
     */
    public synchronized @Nullable HistoryEntry begin(String command, String directory) {
        if (command.isBlank() || command.startsWith(" ")) {
            return null;
        }
        HistoryEntry entry = newEntry(System.currentTimeMillis(), directory, command);
        own.add(entry);
        try {
            while (file != null && saved < own.size()) {
                HistoryEntry next = own.get(saved);
                file.append(HistoryLine.command(HistoryLine.COMMAND, next));
                saved++;
                if (next.status() != HistoryEntry.UNKNOWN) {
                    file.append(HistoryLine.result(next));
                }
            }
        } catch (StateException e) {
            warn(e);
        }
        return entry;
    }

    /** Records how an input ended. */
    public synchronized void finish(HistoryEntry entry, int status, long durationMillis) {
        int at = own.size() - 1;
        while (at >= 0 && own.get(at).id() != entry.id()) {
            at--;
        }
        if (at < 0) {
            return;
        }
        own.set(at, entry.finished(status, durationMillis));
        try {
            if (file != null && at < saved) {
                file.append(HistoryLine.result(own.get(at)));
            }
        } catch (StateException e) {
            warn(e);
        }
    }

    /** What this shell has recorded, oldest first. */
    public synchronized List<HistoryEntry> own() {
        return List.copyOf(own);
    }

    /** The entries that start with a prefix, newest first. They are decoded as the iterator reaches them. */
    public synchronized Iterator<HistoryEntry> startingWith(String prefix) {
        HistoryIndex index = index();
        byte[] wanted = stored(prefix);
        return new Search(
                index,
                row -> index.startsWith(row, wanted),
                entry -> entry.command().startsWith(prefix));
    }

    /** The entries that hold a text, newest first. */
    public synchronized Iterator<HistoryEntry> containing(String text) {
        HistoryIndex index = index();
        byte[] wanted = stored(text);
        return new Search(
                index,
                row -> index.contains(row, wanted),
                entry -> entry.command().contains(text));
    }

    /** The newest command that is longer than a prefix and starts with it; one typed in this directory, if any was. */
    public synchronized @Nullable String suggest(String prefix, String directory) {
        HistoryIndex index = index();
        byte[] wanted = stored(prefix);
        byte[] here = stored(directory);
        Predicate<HistoryEntry> longer = entry ->
                entry.command().length() > prefix.length() && entry.command().startsWith(prefix);
        Search found = new Search(
                index,
                row -> index.startsWith(row, wanted) && index.ranIn(row, here),
                longer.and(entry -> entry.directory().equals(directory)));
        if (!found.hasNext()) {
            found = new Search(index, row -> index.startsWith(row, wanted), longer);
        }
        return found.hasNext() ? found.next().command() : null;
    }

    /** The entry with a {@linkplain HistoryEntry#number() number}, or null if there is none. */
    public synchronized @Nullable HistoryEntry get(int number) {
        HistoryIndex index = index();
        return number >= 1 && number <= index.count() ? index.decode(number - 1) : null;
    }

    /** Removes entries for good: their text is overwritten in the file, and other shells drop it too. */
    public synchronized void delete(Collection<HistoryEntry> entries) throws StateException {
        Set<Long> ids = new HashSet<>();
        entries.forEach(entry -> ids.add(entry.id()));
        for (int i = own.size() - 1; i >= 0; i--) {
            if (ids.contains(own.get(i).id())) {
                own.remove(i);
                saved -= i < saved ? 1 : 0;
            }
        }
        if (file != null) {
            file.erase(ids);
        }
    }

    /** Adds another shell's commands, as older than all typed here, and returns how many were not here already. */
    public synchronized int importAll(List<ForeignHistory.Command> commands) throws StateException {
        if (file == null) {
            throw new StateException("this shell keeps no history file");
        }
        Set<String> known = new HashSet<>();
        HistoryIndex index = file.current();
        for (int row = 0; row < index.count(); row++) {
            HistoryEntry entry = index.type(row) == HistoryLine.IMPORTED ? index.decode(row) : null;
            if (entry != null) {
                known.add(entry.startMillis() + " " + entry.command());
            }
        }
        StringBuilder lines = new StringBuilder();
        int added = 0;
        for (ForeignHistory.Command command : commands) {
            if (!known.contains(command.startMillis() + " " + command.text())) {
                HistoryEntry entry = newEntry(command.startMillis(), "", command.text());
                lines.append(HistoryLine.command(HistoryLine.IMPORTED, entry));
                added++;
            }
        }
        file.append(lines.toString());
        return added;
    }

    private static HistoryEntry newEntry(long start, String directory, String command) {
        long id = ThreadLocalRandom.current().nextLong();
        return new HistoryEntry(id, 0, start, directory, command, HistoryEntry.UNKNOWN, HistoryEntry.UNKNOWN);
    }

    private static byte[] stored(String text) {
        return Utf8.encode(Fields.escape(text));
    }

    private HistoryIndex index() {
        try {
            return file == null ? new HistoryIndex() : file.current();
        } catch (StateException e) {
            warn(e);
            return new HistoryIndex();
        }
    }

    private void warn(StateException failure) {
        if (!warned) {
            warned = true;
            warnings.accept(failure.getMessage() + "; history is kept in memory for now");
        }
    }

    /** Goes back through the unsaved entries, then the typed ones, then the imported ones. */
    private final class Search implements Iterator<HistoryEntry> {
        private final List<HistoryEntry> unsaved = new ArrayList<>(own.subList(saved, own.size()));
        private final HistoryIndex index;
        private final IntPredicate likely;
        private final Predicate<HistoryEntry> wanted;
        private char type = HistoryLine.COMMAND;
        private int row;
        private @Nullable HistoryEntry next;

        /** The first test is a quick one on a row's bytes, and the second settles it. */
        Search(HistoryIndex index, IntPredicate likely, Predicate<HistoryEntry> wanted) {
            this.index = index;
            this.likely = likely;
            this.wanted = wanted;
            row = index.count();
        }

        @Override
        public boolean hasNext() {
            synchronized (History.this) {
                while (next == null && !unsaved.isEmpty()) {
                    offer(unsaved.remove(unsaved.size() - 1));
                }
                while (next == null && (row > 0 || type == HistoryLine.COMMAND)) {
                    if (row == 0) {
                        type = HistoryLine.IMPORTED;
                        row = index.count();
                    } else if (index.type(--row) == type && likely.test(row)) {
                        offer(index.decode(row));
                    }
                }
                return next != null;
            }
        }

        @Override
        public HistoryEntry next() {
            HistoryEntry found = hasNext() ? next : null;
            if (found == null) {
                throw new NoSuchElementException();
            }
            next = null;
            return found;
        }

        private void offer(@Nullable HistoryEntry entry) {
            next = entry != null && wanted.test(entry) ? entry : null;
        }
    }
}
