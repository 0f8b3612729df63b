package dev.jysh.profiles;

import dev.jysh.text.Utf8;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Profiles in a test's folder, and the warnings that they gave. */
final class Scratch {
    final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    private final Path root;

    Scratch(Path root) {
        this.root = root;
    }

    /** The profile as a newly started shell has it. */
    Profile open() {
        return ProfileFolders.locate(Map.of("JYSH_DIR", root.toString()), "/", "/")
                .open("sh", warnings::add);
    }

    Path file(String name) {
        return root.resolve("profile_sh").resolve(name);
    }

    static List<String> commands(Iterator<HistoryEntry> entries) {
        List<String> commands = new ArrayList<>();
        entries.forEachRemaining(entry -> commands.add(entry.command()));
        return commands;
    }

    /** Any bytes but NUL, with many that mean something to a format. */
    static String anyText(Random random) {
        byte[] bytes = new byte[random.nextInt(12)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] =
                    (byte) (random.nextBoolean() ? 1 + random.nextInt(255) : "\\\t\n\r;: un".charAt(random.nextInt(9)));
        }
        return Utf8.decode(bytes);
    }
}
