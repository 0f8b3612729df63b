package dev.jysh.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of {@code *}, {@code ?} and {@code [sets]}, matched by code point in at most pattern × text steps. Slashes
 * and leading dots are ordinary characters here: their rules belong to whoever walks the directories.
 */
public final class Wildcard {
    /** Stands for {@code *} among the steps; it is recognised by identity. */
    private static final IntPredicate STAR = new Literal(-1);

    private static final IntPredicate ANY = new CharacterSet(true, List.of());

    private final IntPredicate[] steps;
    private final boolean ignoreCase;

    private Wildcard(IntPredicate[] steps, boolean ignoreCase) {
        this.steps = steps;
        this.ignoreCase = ignoreCase;
    }

    /** A pattern as in sh: a backslash quotes, and sets take {@code !}, {@code ^} and {@code [:alpha:]}. */
    public static Wildcard sh(String pattern) {
        return new Wildcard(new Reader(pattern, true).steps(), false);
    }

    /** A pattern as in Python's fnmatch: no escapes or named classes, and only {@code !} negates a set. */
    public static Wildcard fnmatch(String pattern) {
        return new Wildcard(new Reader(pattern, false).steps(), false);
    }

    /** The {@link #sh} pattern that matches only this text; it may also stand inside a set. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 4);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("\\*?[]!^-".indexOf(c) >= 0) {
                quoted.append('\\');
            }
            quoted.append(c);
        }
        return quoted.toString();
    }

    public Wildcard ignoringCase() {
        return new Wildcard(steps, true);
    }

    /** The one text that the pattern matches, with its quoting removed; null if it has a wildcard. */
    public @Nullable String literal() {
        StringBuilder text = new StringBuilder();
        for (IntPredicate step : steps) {
            if (step == STAR || !(step instanceof Literal literal)) {
                return null;
            }
            text.appendCodePoint(literal.codePoint());
        }
        return text.toString();
    }

    /** Whether the pattern spells out a leading dot, as it must to match a hidden file. */
    public boolean startsWithDot() {
        return steps.length > 0 && steps[0] instanceof Literal first && first.codePoint() == '.';
    }

    public boolean matches(String text) {
        return matchEnd(text, 0, true) == text.length();
    }

    /** Where the longest or shortest match that starts at {@code from} ends, as a char offset; -1 if there is none. */
    public int matchEnd(String text, int from, boolean longest) {
        return scan(text, from, 1, longest);
    }

    /** Where the longest or shortest match that ends with the text starts, as a char offset; -1 if there is none. */
    public int suffixStart(String text, boolean longest) {
        return scan(text, text.length(), -1, longest);
    }

    /** Runs all ways through the pattern side by side: {@code live[i]} says that i steps match the text so far. */
    private int scan(String text, int from, int direction, boolean longest) {
        int count = steps.length;
        boolean[] live = new boolean[count + 1];
        live[0] = true;
        int found = -1;
        int at = from;
        while (true) {
            boolean any = false;
            for (int i = 0; i < count; i++) {
                any |= live[i];
                live[i + 1] |= live[i] && step(i, direction) == STAR;
            }
            if (live[count]) {
                found = at;
            }
            if (!any || (found >= 0 && !longest) || at == (direction > 0 ? text.length() : 0)) {
                return found;
            }
            int c = direction > 0 ? text.codePointAt(at) : text.codePointBefore(at);
            at += direction * Character.charCount(c);
            live[count] = false;
            for (int i = count - 1; i >= 0; i--) {
                IntPredicate step = step(i, direction);
                if (live[i] && step != STAR) {
                    live[i] = false;
                    live[i + 1] |= accepts(step, c);
                }
            }
        }
    }

    private IntPredicate step(int index, int direction) {
        return steps[direction > 0 ? index : steps.length - 1 - index];
    }

    private boolean accepts(IntPredicate step, int c) {
        if (!ignoreCase) {
            return step.test(c);
        }
        boolean lower = step.test(Character.toLowerCase(c));
        boolean upper = step.test(Character.toUpperCase(c));
        boolean negated = step instanceof CharacterSet set && set.negated();
        return negated ? lower && upper : lower || upper || step.test(c);
    }

    private record Literal(int codePoint) implements IntPredicate {
        @Override
        public boolean test(int c) {
            return c == codePoint;
        }
    }

    private record Range(int low, int high) implements IntPredicate {
        @Override
        public boolean test(int c) {
            return low <= c && c <= high;
        }
    }

    private record CharacterSet(boolean negated, List<IntPredicate> members) implements IntPredicate {
        @Override
        public boolean test(int c) {
            for (IntPredicate member : members) {
                if (member.test(c)) {
                    return !negated;
                }
            }
            return negated;
        }
    }

    /** A POSIX class; one with an unknown name matches nothing. */
    private record NamedClass(String name) implements IntPredicate {
        @Override
        public boolean test(int c) {
            boolean printable = !Character.isISOControl(c) && !Utf8.isRawByte(c);
            return switch (name) {
                case "alpha" -> Character.isAlphabetic(c);
                case "digit" -> c >= '0' && c <= '9';
                case "alnum" -> Character.isLetterOrDigit(c);
                case "word" -> Character.isLetterOrDigit(c) || c == '_';
                case "upper" -> Character.isUpperCase(c);
                case "lower" -> Character.isLowerCase(c);
                case "space" -> Character.isWhitespace(c) && (c < 0x1C || c > 0x1F);
                case "blank" -> c == '\t' || (Character.isWhitespace(c) && Character.isSpaceChar(c));
                case "cntrl" -> Character.isISOControl(c);
                case "print" -> printable;
                case "graph" -> printable && !Character.isWhitespace(c);
                case "punct" -> printable && !Character.isWhitespace(c) && !Character.isLetterOrDigit(c);
                case "xdigit" -> c < 0x80 && Character.digit(c, 16) >= 0;
                case "ascii" -> c < 0x80;
                default -> false;
            };
        }
    }

    private static final class Reader {
        private final String pattern;
        private final boolean sh;
        private int at;

        Reader(String pattern, boolean sh) {
            this.pattern = pattern;
            this.sh = sh;
        }

        IntPredicate[] steps() {
            List<IntPredicate> steps = new ArrayList<>();
            while (at < pattern.length()) {
                if (take('*')) {
                    steps.add(STAR);
                } else if (take('?')) {
                    steps.add(ANY);
                } else if (take('[')) {
                    steps.add(set());
                } else {
                    steps.add(new Literal(character()));
                }
            }
            return steps.toArray(new IntPredicate[0]);
        }

        /** A bracket that is never closed stands for itself. */
        private IntPredicate set() {
            int start = at;
            boolean negated = take('!') || (sh && take('^'));
            List<IntPredicate> members = new ArrayList<>();
            while (at < pattern.length()) {
                if (!members.isEmpty() && take(']')) {
                    return new CharacterSet(negated, members);
                }
                members.add(member());
            }
            at = start;
            return new Literal('[');
        }

        private IntPredicate member() {
            String name = bracketed(':');
            if (name != null) {
                return new NamedClass(name);
            }
            int low = endpoint();
            if (at + 1 < pattern.length() && pattern.charAt(at + 1) != ']' && take('-')) {
                return new Range(low, endpoint());
            }
            return new Literal(low);
        }

        private int endpoint() {
            String symbol = bracketed('.');
            symbol = symbol == null ? bracketed('=') : symbol;
            if (symbol == null) {
                return character();
            }
            return symbol.codePointCount(0, symbol.length()) == 1 ? symbol.codePointAt(0) : -1;
        }

        /** Takes {@code [:name:]}, {@code [.c.]} or {@code [=c=]}, and gives its middle. */
        private @Nullable String bracketed(char mark) {
            int end = sh && pattern.startsWith("[" + mark, at) ? pattern.indexOf(mark + "]", at + 2) : -1;
            if (end < 0) {
                return null;
            }
            String middle = pattern.substring(at + 2, end);
            at = end + 2;
            return middle;
        }

        private int character() {
            if (sh && at + 1 < pattern.length()) {
                take('\\');
            }
            int c = pattern.codePointAt(at);
            at += Character.charCount(c);
            return c;
        }

        private boolean take(char wanted) {
            boolean found = at < pattern.length() && pattern.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }
    }
}
