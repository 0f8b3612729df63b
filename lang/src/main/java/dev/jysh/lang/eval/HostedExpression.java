package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.HostAction;

/** The action of an {@link Expr.Hosted}. */
public interface HostedExpression extends HostAction {
    Object evaluate(Scope scope);
}
