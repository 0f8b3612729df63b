package dev.jysh.shell.tab;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;

/** The ways that a candidate can fit what is typed, best first. A looser one counts only if no better one finds any. */
enum Match {
    START,
    START_IN_ANY_CASE,
    INSIDE;

    /** One letter is inside nearly everything. */
    private static final int SHORTEST_PART = 2;

    List<Candidate> among(List<Candidate> candidates, String typed) {
        List<Candidate> fitting = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate != Candidate.NO_FILES && fits(candidate, typed)) {
                fitting.add(candidate);
            }
        }
        return fitting;
    }

    private boolean fits(Candidate candidate, String typed) {
        if (this != INSIDE) {
            // The case of a one-letter option is all of its meaning.
            boolean anyCase = this == START_IN_ANY_CASE && !(typed.length() == 2 && typed.startsWith("-"));
            return candidate.text().regionMatches(anyCase, 0, typed, 0, typed.length());
        } else if (!typed.startsWith(candidate.prefix())) {
            return false;
        }
        String part = typed.substring(candidate.prefix().length());
        if (!candidate.keyword().isEmpty()) {
            return holds(candidate.keyword(), part);
        }
        part = part.startsWith("--") && candidate.name().startsWith("--") ? part.substring(2) : part;
        return part.length() >= SHORTEST_PART && !part.startsWith("-") && holds(candidate.name(), part);
    }

    /** Whether some text holds a part, in any case. */
    static boolean holds(String text, String part) {
        for (int at = 0; at + part.length() <= text.length(); at++) {
            if (text.regionMatches(true, at, part, 0, part.length())) {
                return true;
            }
        }
        return false;
    }
}
