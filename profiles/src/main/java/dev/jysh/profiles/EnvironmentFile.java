package dev.jysh.profiles;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of environment changes, which {@code jysh-login} reads with sh's {@code read} alone. So a value is
 * its own bytes, with no escapes: {@code KIND NAME VALUE;}, after one {@code line TEXT;} for each newline in the value.
 */
final class EnvironmentFile extends StateFile<EnvironmentChange> {
    private static final String LINE = "line ";

    EnvironmentFile(@Nullable PrivateFolder folder, Consumer<String> warnings) {
        super(folder, "environment", warnings);
    }

    @Override
    boolean parse(List<String> lines, List<EnvironmentChange> items) {
        boolean sound = true;
        StringBuilder earlier = new StringBuilder();
        for (String line : lines) {
            String body = line.endsWith(";") && line.indexOf('\0') < 0 ? line.substring(0, line.length() - 1) : "";
            if (body.startsWith(LINE)) {
                earlier.append(body, LINE.length(), body.length()).append('\n');
                continue;
            }
            String[] words = body.split(" ", 3);
            EnvironmentChange.Kind kind = words.length == 3 ? kind(words[0]) : null;
            if (kind != null && EnvironmentChange.isValidName(words[1])) {
                items.add(new EnvironmentChange(kind, words[1], earlier + words[2]));
            } else {
                sound = false;
            }
            earlier.setLength(0);
        }
        return sound && earlier.length() == 0;
    }

    @Override
    String format(EnvironmentChange change) {
        StringBuilder text = new StringBuilder();
        String[] lines = change.value().split("\n", -1);
        for (int i = 0; i < lines.length - 1; i++) {
            text.append(LINE).append(lines[i]).append(";\n");
        }
        return text + word(change.kind()) + " " + change.name() + " " + lines[lines.length - 1] + ";";
    }

    private static EnvironmentChange.@Nullable Kind kind(String word) {
        for (EnvironmentChange.Kind kind : EnvironmentChange.Kind.values()) {
            if (word(kind).equals(word)) {
                return kind;
            }
        }
        return null;
    }

    private static String word(EnvironmentChange.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
