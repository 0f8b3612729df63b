package dev.jysh.shell.tab;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completions;
import dev.jysh.shell.complete.Completions.Choice;
import dev.jysh.shell.syntax.Names;
import dev.jysh.text.Printable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The candidates that fit what is typed at one place, and their form for the editor. */
record Offer(Spelling place, List<Candidate> fitting) {
    static final Offer NOTHING = new Offer(new Spelling.Plain(0, "", ""), List.of());

    static Offer of(Spelling place, List<Candidate> candidates) {
        return of(place, candidates, List::of);
    }

    /** Asks for others only if none of the first starts as typed, and then takes whichever fit better. */
    static Offer of(Spelling place, List<Candidate> first, Supplier<List<Candidate>> others) {
        List<Candidate> second = null;
        for (Match match : Match.values()) {
            List<Candidate> fitting = match.among(first, place.value());
            if (fitting.isEmpty() && !first.contains(Candidate.NO_FILES)) {
                second = second == null ? others.get() : second;
                fitting = match.among(second, place.value());
            }
            if (!fitting.isEmpty()) {
                return new Offer(place, fitting);
            }
        }
        return NOTHING;
    }

    boolean isEmpty() {
        return fitting.isEmpty();
    }

    Completions completions(String text, int cursor) {
        if (isEmpty()) {
            return Completions.none(cursor, false, "");
        }
        List<Candidate> ordered = new ArrayList<>(fitting.size());
        groups().values().forEach(ordered::addAll);
        // A menu shows one page of what may be tens of thousands, so each is written out only when it is looked at.
        List<Choice> choices = new AbstractList<>() {
            @Override
            public Choice get(int index) {
                return choice(ordered.get(index));
            }

            @Override
            public int size() {
                return ordered.size();
            }
        };
        String shared = sharedStart();
        String value = place.value();
        boolean grows = shared.length() > value.length() && shared.regionMatches(true, 0, value, 0, value.length());
        String common = grows ? place.write(shared).text() : text.substring(place.start(), cursor);
        int end = cursor + overlap(text, cursor, choices);
        return new Completions(place.start(), end, common + text.substring(cursor, end), choices, false, "");
    }

    private Choice choice(Candidate candidate) {
        Spelling.Written written = place.write(candidate.text());
        String ending =
                candidate.isPartial() ? written.closing() : written.closing().concat(place.separator());
        String label = Printable.escape(candidate.name());
        return new Choice(
                written.text(),
                ending,
                label,
                Printable.escape(candidate.description()),
                Printable.escape(candidate.group()));
    }

    /** Each text once, under the heading that it first came with. */
    private Map<String, List<Candidate>> groups() {
        Map<String, List<Candidate>> groups = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>(2 * fitting.size());
        for (Candidate candidate : fitting) {
            if (seen.add(candidate.text())) {
                groups.computeIfAbsent(candidate.group(), group -> new ArrayList<>())
                        .add(candidate);
            }
        }
        for (List<Candidate> members : groups.values()) {
            if (members.get(0).isSorted()) {
                members.sort((a, b) -> compare(a.name(), b.name()));
            }
        }
        return groups;
    }

    /** As a person would list them: whatever the case, and 9 before 10. */
    private static int compare(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        for (int i = 0; i < shorter; i++) {
            char x = a.charAt(i);
            char y = b.charAt(i);
            int longer = Names.isDigit(x) && Names.isDigit(y) ? Names.digitsEnd(a, i) - Names.digitsEnd(b, i) : 0;
            if (longer != 0) {
                return longer;
            } else if (x != y && Character.toLowerCase(x) != Character.toLowerCase(y)) {
                return Character.toLowerCase(x) - Character.toLowerCase(y);
            }
        }
        return a.length() == b.length() ? b.compareTo(a) : a.length() - b.length();
    }

    private String sharedStart() {
        String first = fitting.get(0).text();
        int length = first.length();
        for (Candidate candidate : fitting) {
            String text = candidate.text();
            while (!text.regionMatches(0, first, 0, length)) {
                length--;
            }
        }
        return first.substring(
                0, length > 0 && Character.isHighSurrogate(first.charAt(length - 1)) ? length - 1 : length);
    }

    /** How much of what stands after the cursor the choices bring along: the rest of a name, or a closing quote. */
    private static int overlap(String text, int cursor, List<Choice> choices) {
        Choice first = choices.get(0);
        String closing = first.ending().strip();
        int end = cursor;
        while (end < text.length() && " \t\n|&;()<>,".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        if (choices.size() == 1 && end > cursor && (first.text() + closing).endsWith(text.substring(cursor, end))) {
            return end - cursor;
        }
        return text.startsWith(closing, cursor) ? closing.length() : 0;
    }
}
