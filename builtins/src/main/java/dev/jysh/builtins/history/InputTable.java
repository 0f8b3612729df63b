package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Timestamps;
import dev.jysh.profiles.HistoryEntry;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints inputs in columns. */
final class InputTable {
    private final Invocation call;
    private final boolean numbered;
    private final boolean verbose;

    InputTable(Invocation call, boolean numbered, boolean verbose) {
        this.call = call;
        this.numbered = numbered;
        this.verbose = verbose;
    }

    void print(List<Input> inputs) throws IOException {
        int width =
                inputs.stream().mapToInt(input -> input.label().length()).max().orElse(0);
        for (Input input : inputs) {
            Interruption.check();
            String label = numbered ? " ".repeat(width - input.label().length()) + input.label() + ": " : "";
            String text = input.text().stripTrailing().replace("\n", "\n" + " ".repeat(label.length()));
            Listing.line(call, label + (verbose ? details(input.entry()) : "") + text);
        }
    }

    private static String details(@Nullable HistoryEntry entry) {
        boolean started = entry != null && entry.startMillis() > 0;
        boolean ended = entry != null && entry.status() != HistoryEntry.UNKNOWN;
        return String.format(
                Locale.ROOT,
                "%-19s %3s %7s  %s  ",
                entry != null && started ? Timestamps.of(entry.startMillis()) : "-",
                entry != null && ended ? entry.status() : "-",
                entry != null && ended ? String.format(Locale.ROOT, "%.1fs", entry.durationMillis() / 1000.0) : "-",
                entry == null || entry.directory().isEmpty() ? "-" : entry.directory());
    }
}
