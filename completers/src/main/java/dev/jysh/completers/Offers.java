package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Builds lists of candidates. */
final class Offers {
    /** For an argument that is free text. */
    static final List<Candidate> NOTHING = List.of(Candidate.NO_FILES);

    /** Leaves the word to the shell, which offers files. */
    static final List<Candidate> FILES = List.of();

    private Offers() {}

    static List<Candidate> names(Collection<String> names, String group) {
        List<Candidate> candidates = new ArrayList<>();
        for (String name : names) {
            candidates.add(Candidate.of(name).in(group));
        }
        return candidates;
    }

    /** Exactly one of some words, given with spaces between them. */
    static List<Candidate> oneOf(String words) {
        return only(names(HelpText.split(words, " "), "values"));
    }

    /** These, and no file even if none of them matches. */
    static List<Candidate> only(List<Candidate> candidates) {
        return both(candidates, NOTHING);
    }

    static List<Candidate> both(List<Candidate> first, List<Candidate> second) {
        List<Candidate> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** Each after a start of the word. */
    static List<Candidate> after(String typed, List<Candidate> candidates) {
        List<Candidate> moved = new ArrayList<>(candidates.size());
        for (Candidate candidate : candidates) {
            moved.add(candidate == Candidate.NO_FILES ? candidate : candidate.after(typed));
        }
        return moved;
    }
}
