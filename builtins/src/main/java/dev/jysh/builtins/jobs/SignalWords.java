package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Failure;
import dev.jysh.jobs.SignalNames;
import dev.jysh.jobs.Signals;
import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;

/** Signals as {@code kill} and {@code trap} read, list and complete them. */
final class SignalWords {
    private static final int COLUMNS = 5;

    private SignalWords() {}

    /** Throws {@link Failure} for a word that names no signal. */
    static int number(String word) {
        int signal = SignalNames.number(word);
        if (signal < 0) {
            throw new Failure("no signal " + Failure.quoted(word) + "; `kill -l` lists them");
        }
        return signal;
    }

    /** The table that bash prints. */
    static String table() {
        StringBuilder table = new StringBuilder();
        int count = 0;
        for (int signal = 1; signal <= SignalNames.HIGHEST; signal++) {
            String name = SignalNames.name(signal);
            if (name != null) {
                table.append(signal < 10 ? " " : "")
                        .append(signal)
                        .append(") SIG")
                        .append(name);
                table.append(++count % COLUMNS == 0 ? '\n' : '\t');
            }
        }
        return table.append('\n').toString();
    }

    static List<Candidate> candidates(String prefix) {
        List<Candidate> candidates = new ArrayList<>(List.of(Candidate.NO_FILES));
        for (int signal = 1; signal <= Signals.WINCH; signal++) {
            candidates.add(Candidate.of(prefix + SignalNames.name(signal), SignalNames.description(signal))
                    .in("signals"));
        }
        return candidates;
    }
}
