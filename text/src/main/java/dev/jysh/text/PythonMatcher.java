package dev.jysh.text;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches one {@link PythonPattern} against text after text, on one thread. Positions are char offsets. */
public final class PythonMatcher {
    /** Java recurses for each turn of a repeated group. Only the pages that are touched cost memory. */
    private static final long DEEP_STACK_BYTES = 1L << 30;

    private enum Mode {
        SEARCH,
        PREFIX,
        WHOLE
    }

    /** The text was too long for this pattern, even on a very deep stack. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooDeep() {
            super("a group in the pattern repeats too many times; repeat a [set] instead");
        }
    }

    private final PythonPattern pattern;
    private final Watched text = new Watched();
    private final Matcher plain;
    private @Nullable Matcher nonEmpty;
    private Matcher last;
    private int position;
    private boolean afterEmptyMatch;

    PythonMatcher(PythonPattern pattern) {
        this.pattern = pattern;
        this.plain = unbounded(pattern.java().matcher(text));
        this.last = plain;
    }

    public PythonMatcher reset(CharSequence subject) {
        return reset(subject, 0, subject.length());
    }

    /** As with Python's {@code pos} and {@code endpos}: the text is cut at the end, but not at the start. */
    public PythonMatcher reset(CharSequence subject, int start, int end) {
        text.subject = subject;
        text.length = end;
        position = start;
        afterEmptyMatch = false;
        return this;
    }

    /** Finds the next match. As in Python, an empty match may be followed by a longer one at the same place. */
    public boolean find() {
        return advance(Mode.SEARCH);
    }

    /** Python's {@code match}. */
    public boolean matchesPrefix() {
        return advance(Mode.PREFIX);
    }

    /** Python's {@code fullmatch}. */
    public boolean matchesWhole() {
        return advance(Mode.WHOLE);
    }

    /** Where a group of the last match starts; -1 if it took no part. Group 0 is the whole match. */
    public int start(int group) {
        return last.start(pattern.javaGroup(group));
    }

    public int end(int group) {
        return last.end(pattern.javaGroup(group));
    }

    public @Nullable String group(int group) {
        return last.group(pattern.javaGroup(group));
    }

    /** The group of the last match that closed last, or 0 if none took part. */
    public int lastGroup() {
        int latest = 0;
        for (int group : pattern.closingOrder()) {
            if (end(group) >= 0 && (latest == 0 || end(group) >= end(latest))) {
                latest = group;
            }
        }
        return latest;
    }

    private boolean advance(Mode mode) {
        if (position > text.length) {
            return false;
        }
        boolean found;
        try {
            found = attempt(mode);
        } catch (StackOverflowError e) {
            found = attemptOnDeepStack(mode);
        }
        afterEmptyMatch = found && last.start() == last.end();
        position = found ? last.end() : Integer.MAX_VALUE;
        return found;
    }

    private boolean attempt(Mode mode) {
        int from = position;
        if (afterEmptyMatch) {
            if (nonEmpty == null) {
                nonEmpty = unbounded(pattern.nonEmpty().matcher(text));
            }
            last = nonEmpty;
            if (last.region(from++, text.length).lookingAt()) {
                return true;
            }
        }
        last = plain;
        while (from <= text.length) {
            last.region(from, text.length);
            if (mode != Mode.SEARCH) {
                return mode == Mode.PREFIX ? last.lookingAt() : last.matches();
            } else if (!last.find()) {
                return false;
            } else if (!splitsPair(last.start())) {
                return true;
            }
            from = last.start() + 1;
        }
        return false;
    }

    private boolean splitsPair(int at) {
        return at > 0 && at < text.length && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    }

    private boolean attemptOnDeepStack(Mode mode) {
        FutureTask<Boolean> attempt = new FutureTask<>(() -> attempt(mode));
        Thread thread = new Thread(null, attempt, "deep match", DEEP_STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return attempt.get();
        } catch (InterruptedException e) {
            attempt.cancel(true);
            throw new Interruption();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new TooDeep();
        }
    }

    private static Matcher unbounded(Matcher matcher) {
        return matcher.useTransparentBounds(true).useAnchoringBounds(false);
    }

    /** The engine offers no way to stop it, except from the text that it reads. */
    private static final class Watched implements CharSequence {
        private CharSequence subject = "";
        private int length;
        private int reads;

        @Override
        public char charAt(int index) {
            if ((++reads & 0xFFFF) == 0) {
                Interruption.check();
            }
            return subject.charAt(index);
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return subject.subSequence(start, end);
        }

        @Override
        public String toString() {
            return subject.subSequence(0, length).toString();
        }
    }
}
