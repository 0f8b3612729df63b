package dev.jysh.profiles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The directories visited, oldest first: those that earlier shells stored, each once, then this shell's own. Other
 * shells' later visits stay out, so that an entry keeps its number between a listing and {@code cd -N}.
 */
public final class DirectoryHistory {
    private static final int MOST_STORED = 200;
    private static final int MOST_FROM_A_SCRIPT = 50;
    private static final int MOST_IN_MEMORY = 10_000;

    private final StateFile<String> file;
    private @Nullable List<String> entries;
    private long scripted;

    DirectoryHistory(@Nullable PrivateFolder folder, Consumer<String> warnings) {
        file = new RowFile<>(folder, "directories", warnings) {
            @Override
            @Nullable
            String item(List<String> fields) {
                return fields.size() == 1 && isDirectoryName(fields.get(0)) ? fields.get(0) : null;
            }

            @Override
            List<String> fields(String item) {
                return List.of(item);
            }

            @Override
            boolean isPrecious() {
                return false;
            }
        };
    }

    /** The entries, of which the last is the working directory, however the shell got there. */
    public synchronized List<String> entries(String workingDirectory) {
        return List.copyOf(arriveAt(workingDirectory));
    }

    /**
     * Notes a change of directory, and stores it.
     *
     * @param interactive if not, a failure to store it goes unsaid, and only the first visits are stored, so that a
     *     script's loop neither pushes out the user's own nor pays for a write each turn
     */
    public synchronized void visit(String from, String to, boolean interactive) {
        arriveAt(from);
        arriveAt(to);
        if (!interactive && ++scripted > MOST_FROM_A_SCRIPT) {
            return;
        }
        try {
            file.update(stored -> {
                stored.remove(to);
                stored.subList(0, Math.max(0, stored.size() + 1 - MOST_STORED)).clear();
                return isDirectoryName(to) && stored.add(to);
            });
        } catch (StateException e) {
            if (interactive) {
                file.warn(e.getMessage());
            }
        }
    }

    static boolean isDirectoryName(String name) {
        return name.startsWith("/") && name.indexOf('\0') < 0;
    }

    private List<String> arriveAt(String directory) {
        if (entries == null) {
            entries = new ArrayList<>(file.read());
        }
        if (entries.isEmpty() || !entries.get(entries.size() - 1).equals(directory)) {
            entries.add(directory);
        }
        if (entries.size() > MOST_IN_MEMORY) {
            entries.subList(0, MOST_IN_MEMORY / 2).clear();
        }
        return entries;
    }
}
