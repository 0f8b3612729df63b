package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.HostAction;
import dev.jysh.lang.syntax.Stmt;
import java.util.List;

/** The action of a {@link Stmt.Hosted}. */
public interface HostedStatement extends HostAction {
    /** The readings are the statement's own, compiled, in their order. */
    Outcome run(Scope scope, List<Reading> readings);
}
