package dev.jysh.profiles;

import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A small file that shells share: a {@link Header}, lines, and {@code end}. A change reads the file again under the
 * folder's lock and replaces it whole, so no shell undoes another's work. A damaged file is copied aside, and what can
 * be read of it carries on.
 *
 * @param <T> what the lines hold
 */
abstract class StateFile<T> {
    private static final String END = "end";
    private static final long PATIENCE_MILLIS = 10_000;

    /** What could be read, and the file's bytes if that was not all of it. */
    private record Content<T>(List<T> items, byte @Nullable [] damaged) {}

    private final @Nullable PrivateFolder folder;
    private final String kind;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private List<T> inMemory = List.of();

    /** A file named after its kind. With no folder, the items are kept in memory. */
    StateFile(@Nullable PrivateFolder folder, String kind, Consumer<String> warnings) {
        this.folder = folder;
        this.kind = kind;
        this.warnings = warnings;
    }

    /** Adds the items that the lines hold, and returns whether every line made sense. */
    abstract boolean parse(List<String> lines, List<T> items);

    /** The line or lines of an item, with no final newline. */
    abstract String format(T item);

    /** Whether a change is worth waiting for the disk. */
    boolean isPrecious() {
        return true;
    }

    /** The items now in the file. Trouble is reported as a warning, once, and gives what there is. */
    final synchronized List<T> read() {
        if (folder == null) {
            return inMemory;
        }
        List<T> items = List.of();
        try {
            Content<T> content = load(folder);
            items = content.items();
            if (content.damaged() != null) {
                mend();
            }
        } catch (StateException e) {
            warn(e.getMessage());
        }
        return items;
    }

    /**
     * Changes the items that are in the file at this moment.
     *
     * @param edit changes the list, and returns whether it did
     * @return what the edit returned
     */
    final synchronized boolean update(Predicate<List<T>> edit) throws StateException {
        if (folder == null) {
            List<T> items = new ArrayList<>(inMemory);
            boolean changed = edit.test(items);
            inMemory = items;
            return changed;
        }
        try (PrivateFolder.Lock lock = folder.lock(isPrecious() ? PATIENCE_MILLIS : PATIENCE_MILLIS / 20)) {
            if (lock == null) {
                throw new IOException("another shell holds the lock, and may be stopped");
            }
            Content<T> content = load(folder);
            if (content.damaged() != null) {
                keepAside(folder, content.damaged());
            }
            boolean changed = edit.test(content.items());
            if (changed || content.damaged() != null) {
                folder.replace(kind, bytes(content.items()), isPrecious());
            }
            return changed;
        } catch (IOException e) {
            throw StateException.cannot("write", folder.nameOf(kind), e);
        }
    }

    final synchronized void warn(@Nullable String message) {
        if (message != null && warned.add(message)) {
            warnings.accept(message);
        }
    }

    private void mend() {
        try {
            update(items -> false);
        } catch (StateException e) {
            warn("the " + kind + " file is damaged, and only part of it was read; " + e.getMessage());
        }
    }

    private Content<T> load(PrivateFolder from) throws StateException {
        byte[] bytes;
        try {
            bytes = from.read(kind);
        } catch (IOException e) {
            throw StateException.cannot("read", from.nameOf(kind), e);
        }
        List<T> items = new ArrayList<>();
        if (bytes == null) {
            return new Content<>(items, null);
        }
        List<String> lines = new ArrayList<>(Arrays.asList(Utf8.decode(bytes).split("\n", -1)));
        if (Header.isNewer(lines.get(0), kind)) {
            throw StateException.newer(from.nameOf(kind));
        }
        // What follows the last newline was cut short, and half a value is worse than none.
        boolean whole = lines.remove(lines.size() - 1).isEmpty();
        whole &= !lines.isEmpty() && lines.remove(0).equals(Header.of(kind));
        boolean ended = !lines.isEmpty() && lines.get(lines.size() - 1).equals(END);
        whole &= parse(lines.subList(0, lines.size() - (ended ? 1 : 0)), items) && ended;
        return new Content<>(items, whole ? null : bytes);
    }

    private void keepAside(PrivateFolder in, byte[] damaged) throws IOException {
        int number = 1;
        while (Files.exists(in.path(kind + ".damaged-" + number))) {
            number++;
        }
        String copy = kind + ".damaged-" + number;
        in.replace(copy, damaged, true);
        warn(Printable.escape(in.nameOf(kind)) + " was damaged; what could be read is kept, and the original is now "
                + copy);
    }

    private byte[] bytes(List<T> items) {
        StringBuilder text = new StringBuilder(Header.of(kind)).append('\n');
        for (T item : items) {
            text.append(format(item)).append('\n');
        }
        return Utf8.encode(text.append(END).append('\n').toString());
    }
}
