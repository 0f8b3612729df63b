package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;

/** A subcommand, its aliases and what it does. */
record Subcommand(String name, List<String> aliases, String help) {
    /** From its names, of which the first is the main one. */
    static Subcommand of(List<String> names, String help) {
        return new Subcommand(names.get(0), names.subList(1, names.size()), help);
    }

    static List<Candidate> candidates(List<Subcommand> subcommands) {
        List<Candidate> candidates = new ArrayList<>();
        for (Subcommand subcommand : subcommands) {
            String summary = HelpText.summary(subcommand.help);
            candidates.add(Candidate.of(subcommand.name, summary).in("commands"));
        }
        for (Subcommand subcommand : subcommands) {
            for (String alias : subcommand.aliases) {
                String summary = subcommand.name + ": " + HelpText.summary(subcommand.help);
                candidates.add(Candidate.of(alias, summary).in("aliases"));
            }
        }
        return candidates;
    }
}
