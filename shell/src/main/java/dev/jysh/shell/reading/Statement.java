package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simple statement in each way that it can be read. Which one runs is decided each time that it is reached.
 *
 * @param code null if it is not valid code
 * @param commands null if it is not valid sh
 * @param fault what to report if it is not valid code and turns out to be no command either
 * @param setting {@link Setting#SCRIPT} inside any block
 */
record Statement(
        Source source,
        int start,
        int end,
        @Nullable Stmt code,
        @Nullable CommandList commands,
        @Nullable SyntaxError fault,
        Setting setting,
        Guard guard) {
    /** What is known of the {@code try} around a statement, once that has been read to its end. */
    static final class Guard {
        private final @Nullable Guard outer;
        private boolean namesNameError;

        Guard(@Nullable Guard outer) {
            this.outer = outer;
        }

        void expectNameError() {
            namesNameError = true;
        }

        boolean insideTry() {
            return outer != null;
        }

        /** Whether a handler names {@code NameError}, which says that a bare name in here is meant as code. */
        boolean expectsNameError() {
            return namesNameError || (outer != null && outer.expectsNameError());
        }
    }

    String text() {
        return source.text().substring(start, end);
    }

    /** The Python name that it starts with; empty if there is none. */
    String firstName() {
        return nameAt(source.text(), start);
    }

    static String nameAt(String text, int start) {
        int at = start;
        while (at < text.length()
                && (text.charAt(at) == '_'
                        || Character.isLetter(text.charAt(at))
                        || (at > start && Names.isDigit(text.charAt(at))))) {
            at++;
        }
        return text.substring(start, at);
    }

    static boolean isAssignment(Stmt code) {
        return code instanceof Stmt.Assign || code instanceof Stmt.Augmented;
    }

    /** Whether it is a {@code try} with a handler that names {@code NameError}. */
    static boolean catchesNameError(Source source, Stmt code) {
        for (Stmt.Handler handler : code instanceof Stmt.Try attempt ? attempt.handlers() : List.<Stmt.Handler>of()) {
            if (handler.type() != null && source.textOf(handler.type()).contains("NameError")) {
                return true;
            }
        }
        return false;
    }

    /** The first command, if it is a simple one. */
    Command.@Nullable Simple firstCommand() {
        List<Command> all = commands == null ? List.of() : commands.commands();
        return !all.isEmpty() && all.get(0) instanceof Command.Simple simple ? simple : null;
    }
}
