package dev.jysh.builtins.history;

import dev.jysh.profiles.HistoryEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that was typed.
 *
 * @param label how a range names it: the prompt's number, or {@code @} and its number in the profile's history
 * @param entry its record in the profile's history, if it has one
 */
record Input(String label, String text, @Nullable HistoryEntry entry) {
    static Input stored(HistoryEntry entry) {
        return new Input(entry.number() > 0 ? "@" + entry.number() : "@", entry.command(), entry);
    }

    /** The inputs as one script. */
    static String script(List<Input> inputs) {
        StringBuilder script = new StringBuilder();
        for (Input input : inputs) {
            script.append(input.text()).append(input.text().endsWith("\n") ? "" : "\n");
        }
        return script.toString();
    }
}
