package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.None;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that tell code about the text that it is written in. */
final class ScriptNames {
    static final List<String> NAMES = List.of("__doc__", "__file__");

    private ScriptNames() {}

    /** Null for any other name, and for the {@code __file__} of a text that is in no file. */
    static @Nullable Object find(Source source, String name) {
        if (name.equals("__file__")) {
            return source.name().startsWith("<") ? null : source.name();
        }
        return name.equals("__doc__") ? doc(source) : null;
    }

    /** The text of a statement that is a docstring; otherwise None. */
    static Object doc(@Nullable Stmt first) {
        return first instanceof Stmt.Expression alone
                        && alone.value() instanceof Expr.Literal literal
                        && literal.value() instanceof String text
                ? text
                : None.VALUE;
    }

    private static Object doc(Source source) {
        try {
            return doc(new Parser(source, null).next());
        } catch (SyntaxError startsWithCommand) {
            return None.VALUE;
        }
    }
}
