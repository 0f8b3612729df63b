package dev.jysh.shell.state;

import dev.jysh.shell.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Explains, once a session, the difference from bash that most often breaks a pasted line: after {@code OPTS="-l -a"},
 * {@code ls $OPTS} gets one argument. That is usually what is wanted, so nothing is said unless the line fails.
 */
public final class SplitNotice {
    private @Nullable String name;
    private boolean given;

    /** Notes an unquoted use of a variable that sh's syntax assigned. */
    public synchronized void used(String variable, String text) {
        if (text.strip().indexOf(' ') > 0 && Names.isName(variable)) {
            name = variable;
        }
    }

    /** What to say after a typed line; null if nothing. */
    public synchronized @Nullable String after(int status) {
        String variable = name;
        name = null;
        // From 128 on, a signal ended or stopped the command.
        if (variable == null || given || status == 0 || status >= 128) {
            return null;
        }
        given = true;
        return "$" + variable + " was one argument; $" + variable + ".split() gives its words, as bash would";
    }
}
