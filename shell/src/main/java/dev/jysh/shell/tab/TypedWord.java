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
    private final boolean inBraces;
    private final List<Cut> cuts = new ArrayList<>();

    private TypedWord(int start, String typed, WordValue whole, @Nullable Cut braces, Values values) {
        this.start = start;
        this.whole = whole;
        this.value = whole.text();
        this.inBraces = braces != null;
        if (braces != null) {
            cuts.add(braces);
        }
        for (int end = typed.length(); end > 0 && cuts.size() < MOST_CUTS; end--) {
            if (BOUNDARIES.indexOf(typed.charAt(end - 1)) >= 0) {
                WordValue kept = new WordValue(typed.substring(0, end), values);
                if (kept.isExact()) {
                    cuts.add(new Cut(typed.substring(0, end), kept.text(), kept.open()));
                }
            }
        }
    }

    static TypedWord of(int start, String typed, Values values) {
        WordValue whole = new WordValue(typed, values);
        // With a letter after it, a last backslash that quotes nothing yet shows itself by vanishing.
        if (typed.endsWith("\\")
                && !(whole.isKnown()
                        && new WordValue(typed + "x", values).text().endsWith("\\x"))) {
            whole = new WordValue(typed.substring(0, typed.length() - 1), values);
        }
        int brace = typed.lastIndexOf('{');
        if (brace < 0 || !whole.endsInBraces()) {
            return new TypedWord(start, typed, whole, null, values);
        }
        // In src/{a.c,b the word at the cursor is src/b.
        int item = Math.max(brace, typed.lastIndexOf(',')) + 1;
        String before = typed.substring(0, brace);
        Cut braces = new Cut(typed.substring(0, item), new WordValue(before, values).text(), Quote.NONE);
        return new TypedWord(start, "", new WordValue(before + typed.substring(item), values), braces, values);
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
        return inBraces ? "" : " ";
    }

    @Override
    public Written write(String candidate) {
        Cut cut = cutFor(candidate);
        Quote quote = cut.open() == Quote.NONE ? whole.open() : cut.open();
        StringBuilder out = new StringBuilder(cut.typed()).append(cut.open() == quote ? "" : quote.opening);
        int written = out.length();
        quote.write(candidate, cut.value().length(), out);
        if (inBraces && quote == Quote.NONE) {
            out.replace(written, out.length(), out.substring(written).replace(",", "\\,"));
        }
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
