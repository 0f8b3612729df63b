package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.StructTuple;
import dev.jysh.lang.value.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the system knows about a file. Symbolic links are followed or not as the caller says. */
final class FileStatus {
    static final int KIND = 0170000;
    static final int SOCKET = 0140000;
    static final int LINK = 0120000;
    static final int REGULAR = 0100000;
    static final int BLOCK_DEVICE = 060000;
    static final int DIRECTORY = 040000;
    static final int CHARACTER_DEVICE = 020000;
    static final int FIFO = 010000;

    static final StructTuple.Shape RESULT = new StructTuple.Shape(
            "os.stat_result",
            "The status of a file.",
            "st_mode st_ino st_dev st_nlink st_uid st_gid st_size st_atime st_mtime st_ctime",
            "st_atime st_mtime st_ctime st_atime_ns st_mtime_ns st_ctime_ns st_rdev");

    private static final List<String> NUMBERS = List.of("mode", "ino", "dev", "nlink", "uid", "gid", "size");
    private static final List<String> TIMES = List.of("lastAccessTime", "lastModifiedTime", "ctime");

    private FileStatus() {}

    static StructTuple of(FileName name, boolean follow) {
        Map<String, Object> facts = name.apply(path -> Files.readAttributes(
                path, "unix:rdev," + String.join(",", NUMBERS) + "," + String.join(",", TIMES), links(name, follow)));
        Object[] fields = new Object[17];
        for (int i = 0; i < NUMBERS.size(); i++) {
            fields[i] = number(facts.get(NUMBERS.get(i)));
        }
        for (int i = 0; i < TIMES.size(); i++) {
            Instant time = ((FileTime) Objects.requireNonNull(facts.get(TIMES.get(i)))).toInstant();
            fields[7 + i] = time.getEpochSecond();
            fields[10 + i] = time.getEpochSecond() + time.getNano() * 1e-9;
            fields[13 + i] = time.getEpochSecond() * 1_000_000_000L + time.getNano();
        }
        fields[16] = number(facts.get("rdev"));
        return RESULT.of(fields);
    }

    private static long number(@Nullable Object fact) {
        return fact instanceof Integer small ? Integer.toUnsignedLong(small) : (Long) Objects.requireNonNull(fact);
    }

    /** One of the kinds above; 0 if the file cannot be reached. */
    static int kind(Task task, String name, boolean follow) {
        try {
            return name.indexOf('\0') >= 0 ? 0 : kind(FileName.of(task, name), follow);
        } catch (IOException e) {
            return 0;
        }
    }

    static int kind(FileName name, boolean follow) throws IOException {
        return (Integer) Files.getAttribute(name.checked(), "unix:mode", links(name, follow)) & KIND;
    }

    static boolean isDirectory(Task task, String name) {
        return kind(task, name, true) == DIRECTORY;
    }

    static boolean isSame(FileName first, FileName second) {
        StructTuple a = of(first, true);
        StructTuple b = of(second, true);
        return a.get(1).equals(b.get(1)) && a.get(2).equals(b.get(2));
    }

    static boolean isMount(Task task, String name) {
        if (kind(task, name, false) != DIRECTORY) {
            return false;
        }
        StructTuple own = of(FileName.of(task, name), false);
        StructTuple parent = of(FileName.of(task, PathText.join(name, "..")), false);
        return !own.get(2).equals(parent.get(2)) || own.get(1).equals(parent.get(1));
    }

    static LinkOption[] links(FileName name, boolean follow) {
        return follow || name.hasFinalSlash() ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
    }
}
