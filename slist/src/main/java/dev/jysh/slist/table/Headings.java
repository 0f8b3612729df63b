package dev.jysh.slist.table;

import dev.jysh.slist.table.Words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Works out the columns that a header line names, since a space may part two headings or stand inside one. */
final class Headings {
    /** Headings of df, ss and netstat, which the layout alone does not always give away. */
    private static final Set<String> PHRASES = Set.of(
            "Mounted on",
            "Local Address:Port",
            "Peer Address:Port",
            "Local Address",
            "Foreign Address",
            "PID/Program name");

    /** Some versions of ss print no space before their last heading. */
    private static final String RUN_TOGETHER = "Address:PortProcess";

    private Headings() {}

    static Words of(Words header, List<Words> rows) {
        List<Word> words = new ArrayList<>();
        for (Word word : header.list()) {
            if (header.text(word).equals(RUN_TOGETHER)) {
                int tail = "Process".length();
                join(header, words, new Word(word.start(), word.end() - tail, word.from(), word.to() - tail));
                words.add(new Word(word.end() - tail, word.end(), word.to() - tail, word.to()));
            } else {
                join(header, words, word);
            }
        }
        if (hasUnnamedFirstColumn(words.get(0), rows)) {
            words.add(0, new Word(0, 1, 0, 0));
        } else if (rows.stream().allMatch(row -> row.size() == words.size())) {
            return new Words(header.line(), words);
        }
        boolean roomy = 2 * (header.phrases().size() - 1) > header.size() - 1;
        List<Word> headings = new ArrayList<>();
        for (Word word : words) {
            int last = headings.size() - 1;
            if (last >= 0 && belongTogether(header, headings.get(last), word, rows, roomy)) {
                headings.set(last, headings.get(last).through(word));
            } else {
                headings.add(word);
            }
        }
        return new Words(header.line(), headings);
    }

    private static void join(Words header, List<Word> words, Word next) {
        int last = words.size() - 1;
        if (last >= 0 && PHRASES.contains(header.text(words.get(last).through(next)))) {
            words.set(last, words.get(last).through(next));
        } else {
            words.add(next);
        }
    }

    /** As in the output of free, whose rows have labels to the left of the first heading. */
    private static boolean hasUnnamedFirstColumn(Word first, List<Words> rows) {
        long labelled = rows.stream()
                .filter(row -> row.size() > 1 && row.get(0).end() < first.start())
                .filter(row -> row.list().stream().anyMatch(first::linesUpWith))
                .count();
        return 2 * labelled > rows.size();
    }

    /** A roomy header is one that mostly puts two spaces or more between its words. */
    private static boolean belongTogether(Words header, Word left, Word right, List<Words> rows, boolean roomy) {
        if (right.start() != left.end() + 1 || left.from() == left.to() || PHRASES.contains(header.text(left))) {
            return false;
        }
        int bridging = 0;
        int separate = 0;
        int ownColumn = 0;
        for (Words row : rows) {
            List<Word> under = row.list().stream()
                    .filter(word -> word.overlap(left.through(right)) > 0)
                    .toList();
            bridging += row.covers(left.end()) ? 1 : 0;
            separate += under.size() > 1 ? 1 : 0;
            ownColumn += !row.covers(left.end()) && row.list().stream().anyMatch(right::linesUpWith) ? 1 : 0;
        }
        boolean enoughWords = rows.stream().allMatch(row -> row.size() >= header.size());
        boolean continues = Character.isLowerCase(header.text(right).charAt(0))
                && Character.isUpperCase(header.text(left).charAt(0));
        if (separate == 0 && ownColumn == 0) {
            return roomy || continues || (bridging > 0 && !enoughWords);
        }
        return roomy && bridging > 0 && 2 * ownColumn < rows.size() && (continues || !enoughWords);
    }
}
