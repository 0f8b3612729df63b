package dev.jysh.slist;

import dev.jysh.text.Interruption;
import dev.jysh.text.PythonMatcher;
import dev.jysh.text.PythonPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says which lines to keep. A {@code Grep} never changes; each option gives a new one.
 *
 * <pre>{@code
 * lines.grep(Grep.regex("^java$").inField(-1).matchingCase().pruning())
 * }</pre>
 */
public final class Grep {
    private final String pattern;
    private final boolean fixed;
    private final @Nullable Predicate<String> function;
    private final boolean matchCase;
    private final boolean prune;
    private final @Nullable Integer field;

    private Grep(
            String pattern,
            boolean fixed,
            @Nullable Predicate<String> function,
            boolean matchCase,
            boolean prune,
            @Nullable Integer field) {
        this.pattern = pattern;
        this.fixed = fixed;
        this.function = function;
        this.matchCase = matchCase;
        this.prune = prune;
        this.field = field;
    }

    /** Lines in which a regular expression in Python's syntax is found, ignoring case. */
    public static Grep regex(String pattern) {
        return new Grep(pattern, false, null, false, false, null);
    }

    /** Lines that hold this very text, ignoring case. */
    public static Grep text(String text) {
        return new Grep(text, true, null, false, false, null);
    }

    /** Lines that pass a test. It is called on the caller's thread, once a line, in order. */
    public static Grep where(Predicate<String> test) {
        return new Grep("", false, test, false, false, null);
    }

    /** Tells upper case from lower. */
    public Grep matchingCase() {
        return new Grep(pattern, fixed, function, true, prune, field);
    }

    /** Keeps the lines that do not match. */
    public Grep pruning() {
        return new Grep(pattern, fixed, function, matchCase, true, field);
    }

    /** Looks at one whitespace-separated field. A negative index counts from the end; a missing field is empty. */
    public Grep inField(int index) {
        return new Grep(pattern, fixed, function, matchCase, prune, index);
    }

    /** Whether filtering runs code that the caller gave. */
    boolean callsBack() {
        return function != null;
    }

    Filter compile() {
        return new Filter();
    }

    /** The options made ready for use on any number of lists. */
    final class Filter implements BlockPass.Step {
        private final @Nullable Needles needles = callsBack() ? null : Needles.of(pattern, fixed, !matchCase);
        private final boolean needleDecides = needles != null && needles.areWholePattern() && field == null;
        private volatile @Nullable PythonPattern regex;

        private Filter() {
            if (!callsBack() && (needles == null || !needles.areWholePattern())) {
                // A bad pattern is an error even if no line gets as far as needing it.
                regex();
            }
        }

        List<String> apply(List<String> lines) {
            if (lines instanceof PackedLines packed && !callsBack()) {
                return BlockPass.map(packed, this);
            }
            Predicate<String> test = newTest();
            List<String> kept = new ArrayList<>();
            for (int i = 0; i < lines.size(); i++) {
                Interruption.check();
                String line = lines.get(i);
                if (test.test(line) != prune) {
                    kept.add(line);
                }
            }
            return kept;
        }

        @Override
        public Block apply(Block block, BlockBuilder out) {
            Needles.Search sought = needles == null ? null : needles.in(block);
            Predicate<String> test = sought != null && needleDecides ? null : newTest();
            int line = 0;
            while (line < block.size()) {
                int candidate = line;
                if (sought != null) {
                    int found = sought.find(block.starts[line]);
                    candidate = found < 0 ? block.size() : block.lineAt(found, line);
                }
                for (int missed = line; prune && missed < candidate; missed++) {
                    copy(block, missed, out);
                }
                if (candidate < block.size() && (test == null || test.test(block.line(candidate))) != prune) {
                    copy(block, candidate, out);
                }
                line = candidate + 1;
            }
            Block kept = out.build(block.ascii);
            return kept.size() == block.size() ? block : kept;
        }

        private void copy(Block block, int line, BlockBuilder out) {
            out.append(block.bytes, block.starts[line], block.end(line));
            out.endLine();
        }

        /** A test of one line, for one thread. */
        private Predicate<String> newTest() {
            Predicate<String> test = function != null ? function : new Search(regex().matcher());
            return field == null ? test : line -> test.test(Fields.at(line, field));
        }

        private PythonPattern regex() {
            PythonPattern ready = regex;
            if (ready == null) {
                ready = PythonPattern.compile(
                        fixed ? PythonPattern.escape(pattern) : pattern, matchCase ? 0 : PythonPattern.IGNORECASE);
                regex = ready;
            }
            return ready;
        }
    }

    private record Search(PythonMatcher matcher) implements Predicate<String> {
        @Override
        public boolean test(String line) {
            return matcher.reset(line).find();
        }
    }
}
