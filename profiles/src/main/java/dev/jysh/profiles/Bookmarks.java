package dev.jysh.profiles;

import dev.jysh.text.Printable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Names for directories. Every call sees what other shells have changed. */
public final class Bookmarks {
    private record Bookmark(String name, String directory) {}

    private final StateFile<Bookmark> file;

    Bookmarks(@Nullable PrivateFolder folder, Consumer<String> warnings) {
        file = new RowFile<>(folder, "bookmarks", warnings) {
            @Override
            @Nullable
            Bookmark item(List<String> fields) {
                boolean valid = fields.size() == 2 && DirectoryHistory.isDirectoryName(fields.get(1));
                return valid ? new Bookmark(fields.get(0), fields.get(1)) : null;
            }

            @Override
            List<String> fields(Bookmark item) {
                return List.of(item.name(), item.directory());
            }
        };
    }

    /** Each name with its directory. */
    public SortedMap<String, String> all() {
        SortedMap<String, String> all = new TreeMap<>();
        for (Bookmark bookmark : file.read()) {
            all.put(bookmark.name(), bookmark.directory());
        }
        return all;
    }

    /** Points a name at a directory, whose name must be absolute. */
    public void put(String name, String directory) throws StateException {
        if (!DirectoryHistory.isDirectoryName(directory)) {
            throw new IllegalArgumentException("not an absolute directory name: " + Printable.escape(directory));
        }
        file.update(items -> {
            items.removeIf(bookmark -> bookmark.name().equals(name));
            return items.add(new Bookmark(name, directory));
        });
    }

    /** Returns whether there was such a bookmark. */
    public boolean remove(String name) throws StateException {
        return file.update(items -> items.removeIf(bookmark -> bookmark.name().equals(name)));
    }

    public void clear() throws StateException {
        file.update(items -> items.removeIf(bookmark -> true));
    }
}
