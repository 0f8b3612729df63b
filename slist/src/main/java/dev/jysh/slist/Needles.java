package dev.jysh.slist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Texts of which every match of a pattern holds at least one, so that most lines need not be decoded and matched. */
final class Needles {
    /** Past this, so many passes over the bytes cost more than the pattern itself. */
    private static final int MOST = 12;

    /** Escapes that are two characters long and stand for no plain character. */
    private static final String SHORT_ESCAPES = "dDsSwWbBAZafnrtv";

    private final List<Needle> needles = new ArrayList<>();
    private final String pattern;
    private final boolean ignoreCase;
    private final StringBuilder run = new StringBuilder();
    private String longest = "";
    private boolean whole = true;
    private int at;

    private Needles(String pattern, boolean ignoreCase) {
        this.pattern = pattern;
        this.ignoreCase = ignoreCase;
    }

    /** The longest plain text in each of a pattern's alternatives; null if one has none, or is hard to read. */
    static @Nullable Needles of(String pattern, boolean fixed, boolean ignoreCase) {
        Needles found = new Needles(pattern, ignoreCase);
        while (found.at < pattern.length()) {
            if (fixed) {
                found.literal(pattern.charAt(found.at++));
            } else if (!found.readItem()) {
                return null;
            }
        }
        return found.endAlternative() ? found : null;
    }

    /** Whether finding one of the texts is all that the pattern asks. */
    boolean areWholePattern() {
        return whole;
    }

    /** A search of one block; null if its bytes cannot be trusted to show every match. */
    @Nullable
    Search in(Block block) {
        for (Needle needle : needles) {
            if (!needle.canSearch(block)) {
                return null;
            }
        }
        return new Search(block.bytes);
    }

    /** Remembers where each text next occurs, so that none is looked for twice in the same bytes. */
    final class Search {
        private final byte[] bytes;
        private final int[] next = new int[needles.size()];

        private Search(byte[] bytes) {
            this.bytes = bytes;
            Arrays.fill(next, -1);
        }

        /** The offset of the next occurrence of any text, or -1. {@code from} must never decrease. */
        int find(int from) {
            int first = Integer.MAX_VALUE;
            for (int i = 0; i < next.length; i++) {
                if (next[i] < from) {
                    int found = needles.get(i).find(bytes, from);
                    next[i] = found < 0 ? Integer.MAX_VALUE : found;
                }
                first = Math.min(first, next[i]);
            }
            return first == Integer.MAX_VALUE ? -1 : first;
        }
    }

    /** Reads one piece of the pattern; false to give up. */
    private boolean readItem() {
        char c = pattern.charAt(at++);
        char next = at < pattern.length() ? pattern.charAt(at) : '0';
        if (c == '|') {
            return endAlternative();
        } else if (c == '\\' && !Character.isLetterOrDigit(next)) {
            literal(pattern.charAt(at++));
            return true;
        } else if (".^$*+?{[()\\".indexOf(c) < 0) {
            literal(c);
            return true;
        } else if ("*?{".indexOf(c) >= 0 && !run.isEmpty()) {
            run.setLength(run.length() - 1);
        }
        endRun();
        whole = false;
        return switch (c) {
            case '\\' -> at++ < pattern.length() && SHORT_ESCAPES.indexOf(next) >= 0;
            case '{' -> skipCount();
            case '[' -> skipSet();
            case '(' -> skipGroup();
            default -> true;
        };
    }

    private void literal(char c) {
        if (c < 0x80 && c != '\n' && c != '\r') {
            run.append(c);
        } else {
            endRun();
            whole = false;
        }
    }

    private boolean skipCount() {
        while (at < pattern.length() && "0123456789,".indexOf(pattern.charAt(at)) >= 0) {
            at++;
        }
        return pattern.startsWith("}", at++);
    }

    private boolean skipSet() {
        // The first member may be a bracket.
        at += pattern.startsWith("^", at) ? 1 : 0;
        do {
            at += pattern.startsWith("\\", at) ? 2 : 1;
        } while (at < pattern.length() && pattern.charAt(at) != ']');
        return at++ < pattern.length();
    }

    /** Flags and comments change what the text around them means, so a pattern that has any is left alone. */
    private boolean skipGroup() {
        at--;
        int depth = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            boolean odd = c == '('
                    && pattern.startsWith("?", at)
                    && (at + 1 == pattern.length() || ":=!<P".indexOf(pattern.charAt(at + 1)) < 0);
            if (odd || (c == '[' && !skipSet())) {
                return false;
            }
            at += c == '\\' ? 1 : 0;
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                return true;
            }
        }
        return false;
    }

    private void endRun() {
        longest = run.length() > longest.length() ? run.toString() : longest;
        run.setLength(0);
    }

    private boolean endAlternative() {
        endRun();
        if (longest.isEmpty() || needles.size() == MOST) {
            return false;
        }
        needles.add(new Needle(longest, ignoreCase));
        longest = "";
        return true;
    }
}
