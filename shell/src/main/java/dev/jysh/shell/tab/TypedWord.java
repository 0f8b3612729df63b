package dev.jysh.shell.tab;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command's word up to the cursor. A candidate keeps as much of it as it can, so that {@code ~/} and {@code $HOME/}
 * stay as typed, and goes on in the quotes that the user chose.
 */
final class TypedWord implements Spelling {
    /** Nothing that is written after one of these changes the meaning of what stands before it. */
    private static final String BOUNDARIES = "/=:,-}";

    private static final int MOST_CUTS = 64;

    /** A start of the word that can stay. */
    private record Cut(String typed, String value, Quote open) {}

    private final int start;
    private final WordValue whole;
    private final String value;
    private final List<Cut> cuts = new ArrayList<>();

    TypedWord(int start, String typed, Values values) {
        this.start = start;
        // With a letter after it, a last backslash that quotes nothing yet shows itself by vanishing.
        boolean dangling = typed.endsWith("\\")
                && !new WordValue(typed + "x", values).text().endsWith("\\x");
        WordValue read = new WordValue(typed, values);
        boolean inDoubleQuotes = typed.endsWith("\\") && !read.isKnown();
        this.whole = dangling || inDoubleQuotes ? new WordValue(typed.substring(0, typed.length() - 1), values) : read;
        this.value = whole.text();
        for (int end = typed.length(); end > 0 && cuts.size() < MOST_CUTS; end--) {
            if (BOUNDARIES.indexOf(typed.charAt(end - 1)) >= 0) {
                WordValue kept = new WordValue(typed.substring(0, end), values);
                if (kept.isExact()) {
                    cuts.add(new Cut(typed.substring(0, end), kept.text(), kept.open()));
                }
            }
        }
    }

    boolean isKnown() {
        return whole.isKnown();
    }

    @Nullable
    String glob() {
        return whole.glob();
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public String value() {
        return value;
    }

    @Override
    public String separator() {
        return " ";
    }

    @Override
    public Written write(String candidate) {
        Cut cut = cutFor(candidate);
        Quote quote = cut.open() == Quote.NONE ? whole.open() : cut.open();
        StringBuilder out = new StringBuilder(cut.typed()).append(cut.open() == quote ? "" : quote.opening);
        quote.write(candidate, cut.value().length(), out);
        return new Written(out.toString(), quote.closing);
    }

    private Cut cutFor(String candidate) {
        for (Cut cut : cuts) {
            if (candidate.startsWith(cut.value())) {
                return cut;
            }
        }
        return new Cut("", "", Quote.NONE);
    }
}
