package dev.jysh.shell.bridge;

import dev.jysh.text.Utf8;
import java.util.ArrayList;
import java.util.List;

/** What the {@link Driver} wrote: sections that each end in a NUL. */
final class Report {
    /** What is listed both before and after the code, in order. */
    enum Listing {
        VARIABLES,
        ALIASES,
        OPTIONS,
        TRAPS,
        UMASK,
        DIRECTORY,
        STACK,
        COMPLETIONS
    }

    /** What follows the second set of listings, in order. The arguments come last. */
    enum Fact {
        FUNCTION_NAMES,
        FUNCTIONS,
        CHILDREN,
        /** {@link Driver#COMPLETED}, or the command at which bash ended. */
        ENDING,
        FLAGS,
        LAST_BACKGROUND
    }

    private static final int LISTINGS = Listing.values().length;
    private static final int FIRST_ARGUMENT = 2 * LISTINGS + Fact.values().length;

    private final List<String> sections;

    Report(byte[] bytes) {
        sections = List.of(Utf8.decode(bytes).split("\0", -1));
    }

    /** False if bash was killed, or was replaced by {@code exec}, or ended under an {@code EXIT} trap of the code's. */
    boolean isWhole() {
        return sections.size() > FIRST_ARGUMENT;
    }

    /** Whether the code was reached. */
    boolean began() {
        return sections.size() > LISTINGS;
    }

    String before(Listing listing) {
        return sections.get(listing.ordinal());
    }

    String after(Listing listing) {
        return sections.get(LISTINGS + listing.ordinal());
    }

    boolean changed(Listing listing) {
        return !before(listing).equals(after(listing));
    }

    String get(Fact fact) {
        return sections.get(2 * LISTINGS + fact.ordinal());
    }

    List<String> arguments() {
        return sections.subList(FIRST_ARGUMENT, sections.size() - 1);
    }

    /** The code's status if bash has stopped itself for a {@link HandOver}; otherwise -1. */
    int lingeringStatus() {
        List<Integer> numbers = postscript();
        return numbers.isEmpty() ? -1 : numbers.get(0);
    }

    /** The descriptors that the code opened, closed or replaced for good. */
    List<Integer> movedDescriptors() {
        List<Integer> numbers = postscript();
        return numbers.subList(1, numbers.size());
    }

    private List<Integer> postscript() {
        String last = sections.get(sections.size() - 1);
        List<Integer> numbers = new ArrayList<>();
        if (isWhole() && last.startsWith("\1")) {
            for (String word : last.substring(1).split(" ")) {
                numbers.add(Integer.valueOf(word));
            }
        }
        return numbers;
    }
}
