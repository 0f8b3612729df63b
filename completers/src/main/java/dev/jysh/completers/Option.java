package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option of a program.
 *
 * @param names its spellings, with their dashes
 * @param argument what the help calls the value that must follow; empty if none must
 */
record Option(List<String> names, String argument, String help) {
    boolean takesValue() {
        return !argument.isEmpty();
    }

    boolean isOneOf(String... spellings) {
        for (String spelling : spellings) {
            if (names.contains(spelling)) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Option find(List<Option> options, String name) {
        for (Option option : options) {
            if (option.names.contains(name)) {
                return option;
            }
        }
        return null;
    }

    static List<Candidate> candidates(List<Option> options, String group) {
        List<Candidate> candidates = new ArrayList<>();
        for (Option option : options) {
            String summary = HelpText.summary(option.help);
            for (String name : option.names) {
                candidates.add(Candidate.of(name, summary).in(group));
            }
        }
        return candidates;
    }
}
