package dev.jysh.lang.eval;

import org.jspecify.annotations.Nullable;

/**
 * A long text that {@code +=} is building, which is joined only when it is read. A variable that holds one has null in
 * its usual place, so reading any other value costs nothing more. Each draft stands for one text for ever: those that
 * share a buffer differ in how much of it they use.
 */
final class Draft {
    /** Copying a shorter text is quicker than keeping a draft of it. */
    static final int SHORTEST = 1024;

    private final String head;
    private final StringBuffer tail;
    private final int used;
    private @Nullable String joined;

    Draft(String head, String more) {
        this(head, new StringBuffer(more));
    }

    private Draft(String head, StringBuffer tail) {
        this.head = head;
        this.tail = tail;
        used = tail.length();
    }

    /** The text of what a variable keeps beside its value; null if that is no draft. */
    static @Nullable String textOf(@Nullable Object kept) {
        return kept instanceof Draft draft ? draft.text() : null;
    }

    Draft plus(String more) {
        synchronized (tail) {
            return joined == null && used == tail.length()
                    ? new Draft(head, tail.append(more))
                    : new Draft(text(), more);
        }
    }

    String text() {
        String text = joined;
        if (text == null) {
            text = head.concat(tail.substring(0, used));
            joined = text;
        }
        return text;
    }
}
