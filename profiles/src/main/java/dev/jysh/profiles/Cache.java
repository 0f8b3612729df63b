package dev.jysh.profiles;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists of text that are slow to work out and safe to lose, such as a program's options. Nothing here ever fails. */
public final class Cache {
    private static final String KIND = "cache";
    private static final long PATIENCE_MILLIS = 500;

    private final @Nullable PrivateFolder folder;

    Cache(@Nullable PrivateFolder folder) {
        this.folder = folder;
    }

    /**
     * The list kept under a name, or null if there is none for this key.
     *
     * @param key what the list depends on, such as a program's version
     */
    public @Nullable List<String> read(String name, String key) {
        byte[] bytes;
        try {
            bytes = folder == null ? null : folder.read(fileName(name));
        } catch (IOException e) {
            return null;
        }
        String start = start(name, key);
        String text = bytes == null ? "" : Utf8.decode(bytes);
        if (!text.startsWith(start) || !text.endsWith("\n") || text.length() == start.length()) {
            return null;
        }
        List<String> fields = Fields.split(text.substring(start.length(), text.length() - 1));
        return fields == null ? null : fields.subList(1, fields.size());
    }

    /** Keeps a list in place of whatever the name had, and returns whether that worked. */
    public boolean write(String name, String key, List<String> items) {
        if (folder == null) {
            return false;
        }
        String text = start(name, key) + "items" + (items.isEmpty() ? "" : "\t") + Fields.join(items) + "\n";
        try (PrivateFolder.Lock lock = folder.lock(PATIENCE_MILLIS)) {
            if (lock != null) {
                folder.replace(fileName(name), Utf8.encode(text), false);
            }
            return lock != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static String start(String name, String key) {
        return Header.of(KIND) + "\n" + Fields.join(List.of(name, key)) + "\n";
    }

    private static String fileName(String name) {
        String readable = name.replaceAll("[^A-Za-z0-9-]", "_");
        return readable.substring(0, Math.min(readable.length(), 80)) + "." + Integer.toHexString(name.hashCode());
    }
}
