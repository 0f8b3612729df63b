package dev.jysh.shell.reading;

import dev.jysh.lang.eval.Formula;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Highlight;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.shell.run.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement such as {@code show 1, 2} written out as the call {@code show(1, 2)}. */
record Autocall(Source source, Expr expression, boolean hasArguments) {
    /** Null if the statement is not a name followed by valid arguments. */
    static @Nullable Autocall of(Statement statement) {
        String name = statement.firstName();
        String rest = statement.text().substring(name.length());
        if (name.isEmpty() || !(rest.isEmpty() || rest.charAt(0) == ' ' || rest.charAt(0) == '\t')) {
            return null;
        }
        return of(name, rest);
    }

    /** Null if the arguments are not valid code. */
    static @Nullable Autocall of(String function, String arguments) {
        List<Highlight> pieces = Highlight.of(arguments, 0, arguments.length());
        boolean commented = !pieces.isEmpty() && pieces.get(pieces.size() - 1).kind() == Highlight.Kind.COMMENT;
        String bare = (commented
                        ? arguments.substring(0, pieces.get(pieces.size() - 1).start())
                        : arguments)
                .strip();
        Source source = new Source("<autocall>", function + "(" + bare + ")");
        try {
            Expr call = Parser.expression(source, 0, source.text().length(), ShellDialect.forExpressions());
            boolean whole = call instanceof Expr.Call made && made.function().end() == function.length();
            return whole ? new Autocall(source, call, !bare.isEmpty()) : null;
        } catch (SyntaxError e) {
            return null;
        }
    }

    /** Makes the call. At the prompt the rewritten line is shown first. */
    Object run(Context context, Setting setting) {
        if (setting == Setting.TYPED) {
            context.engine().rewritten(source.text());
        }
        Object value = Formula.compile(source, expression).evaluate(context.scope());
        context.state().setStatus(0);
        return value;
    }
}
