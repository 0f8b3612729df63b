package dev.jysh.shell.reading;

import dev.jysh.lang.eval.HostedExpression;
import dev.jysh.lang.eval.Scope;
import dev.jysh.shell.run.Captures;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.values.SListValue;

/** Commands as an expression: {@code $(cmd)} and {@code !cmd} give the output, and {@code %magic} its value. */
record Capture(CommandList commands, boolean ofMagic) implements HostedExpression {
    @Override
    public Object evaluate(Scope scope) {
        Captures captures = new Captures(Context.of(scope));
        return ofMagic ? captures.valueOf(commands) : new SListValue(captures.lines(commands));
    }
}
