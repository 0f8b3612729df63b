package dev.jysh.profiles;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One profile's stored state, as one shell sees it. Each part is made on first use, and is safe across threads. */
public final class Profile {
    private final String name;
    private final @Nullable ProfileFolders folders;
    private final @Nullable PrivateFolder state;
    private final @Nullable PrivateFolder cache;
    private final Consumer<String> warnings;
    private @Nullable History history;
    private @Nullable DirectoryHistory directoryHistory;
    private @Nullable Bookmarks bookmarks;
    private @Nullable RememberedEnvironment environment;
    private @Nullable Store store;

    Profile(
            String name,
            @Nullable ProfileFolders folders,
            @Nullable PrivateFolder state,
            @Nullable PrivateFolder cache,
            Consumer<String> warnings) {
        this.name = name;
        this.folders = folders;
        this.state = state;
        this.cache = cache;
        this.warnings = warnings;
    }

    /** A profile that reads and writes no file, for a shell inside another program. */
    public static Profile inMemory() {
        return new Profile(ProfileFolders.DEFAULT_PROFILE, null, null, null, warning -> {});
    }

    public String name() {
        return name;
    }

    /** Where this profile and its siblings live; null if it is in memory. */
    public @Nullable ProfileFolders folders() {
        return folders;
    }

    public synchronized History history() {
        if (history == null) {
            history = new History(state == null ? null : new HistoryFile(state), warnings);
        }
        return history;
    }

    public synchronized DirectoryHistory directoryHistory() {
        if (directoryHistory == null) {
            directoryHistory = new DirectoryHistory(state, warnings);
        }
        return directoryHistory;
    }

    public synchronized Bookmarks bookmarks() {
        if (bookmarks == null) {
            bookmarks = new Bookmarks(state, warnings);
        }
        return bookmarks;
    }

    public synchronized RememberedEnvironment environment() {
        if (environment == null) {
            environment = new RememberedEnvironment(state, warnings);
        }
        return environment;
    }

    public synchronized Store store() {
        if (store == null) {
            store = new Store(state, warnings);
        }
        return store;
    }

    /** Tells the user of a failed write that no caller hears of, in a printable sentence. */
    public void warn(String message) {
        warnings.accept(message);
    }

    /** The cache, which all profiles share. */
    public Cache cache() {
        return new Cache(cache);
    }
}
