package dev.jysh.builtins.logs;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.text.OsPath;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What becomes of a file that has a new log's name. */
enum Mode {
    APPEND,
    BACKUP,
    OVER,
    ROTATE;

    static List<String> words() {
        return Arrays.stream(values()).map(Mode::word).toList();
    }

    static Mode named(String word) {
        if (!words().contains(word)) {
            throw Failure.misuse("no mode " + Failure.quoted(word) + Suggestions.hint(word, words()));
        }
        return values()[words().indexOf(word)];
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Moves the old file aside, if this mode does that. */
    void makeRoom(UserFile file) {
        String name = OsPath.text(file.path());
        try {
            if (this == BACKUP && Files.isRegularFile(file.path())) {
                Files.move(file.path(), OsPath.of(name + "~"), StandardCopyOption.REPLACE_EXISTING);
            } else if (this == ROTATE && Files.isRegularFile(file.path())) {
                int free = 1;
                while (Files.exists(rotated(name, free))) {
                    free++;
                }
                for (int number = free; number > 0; number--) {
                    Files.move(number == 1 ? file.path() : rotated(name, number - 1), rotated(name, number));
                }
            }
        } catch (IOException e) {
            throw Failure.cannot("move aside", file.name(), e);
        }
    }

    private static Path rotated(String name, int number) {
        return OsPath.of(String.format(Locale.ROOT, "%s.%03d~", name, number));
    }
}
