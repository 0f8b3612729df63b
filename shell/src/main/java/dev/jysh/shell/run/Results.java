package dev.jysh.shell.run;

import dev.jysh.shell.magic.Invocation;
import org.jspecify.annotations.Nullable;

/** What becomes of the value that a magic or a chain of methods gives. */
final class Results {
    private final Invocation.Use use;
    private final boolean typed;
    private volatile @Nullable Object value;

    Results(Invocation.Use use, boolean typed) {
        this.use = use;
        this.typed = typed;
    }

    /** For output that goes on to another command, a file or a capture. */
    static Results printed() {
        return new Results(Invocation.Use.SHOWN, false);
    }

    Invocation.Use use() {
        return use;
    }

    boolean typed() {
        return typed;
    }

    /** Whether a value is kept for whoever asked, rather than printed. */
    boolean keeps() {
        return typed || use == Invocation.Use.ASSIGNED;
    }

    void keep(Object result) {
        value = result;
    }

    /** The value that was kept, once. */
    @Nullable
    Object take() {
        Object kept = value;
        value = null;
        return kept;
    }
}
