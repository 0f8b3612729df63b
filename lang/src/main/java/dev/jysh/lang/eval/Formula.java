package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.PyError;
import dev.jysh.text.Interruption;

/** An expression that is compiled once and evaluated in any scope, where it looks its variables up by name. */
public final class Formula {

    private final Place place;
    private final Node node;

    private Formula(Source source, Expr expression) {

        place = new Place(source, expression);
        node = new ExpressionCompiler(source, Layout.dynamic()).compile(expression);
    }

    /** Throws SyntaxError for the few faults that the parser cannot see, such as a misplaced {@code *x}. */
    public static Formula compile(Source source, Expr expression) {
        try {
            return new Formula(source, expression);
        } catch (StackOverflowError tooDeep) {
            throw new SyntaxError(source, expression.start(), "expression is too deeply nested", false);
        }
    }

    public Object evaluate(Scope scope) {
        Frame frame = (Frame) scope;
        Object caller = frame.task.switchTo(frame);
        try {
            return node.value(frame);
        } catch (PyError | Interruption | SyntaxError | StackOverflowError | OutOfMemoryError thrown) {
            throw place.raised(frame, thrown);
        } finally {
            frame.task.switchTo(caller);
        }
    }
}
