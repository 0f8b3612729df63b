package dev.jysh.shell.engine;

import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Located;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.syntax.Trees;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.reading.Lookalikes;
import dev.jysh.shell.reading.PythonScript;
import dev.jysh.shell.reading.Setting;
import dev.jysh.shell.reading.ShellDialect;
import dev.jysh.shell.reading.Vocabulary;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Failures;
import dev.jysh.shell.run.Lists;
import dev.jysh.shell.state.ShellState;
import dev.jysh.text.Interruption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a text one top-level statement at a time, so that each is read with the names that the ones before it made. */
public final class Interpreter {
    private static final int BAD_SH_SYNTAX = 2;

    private final Context context;
    private final ShellState state;
    private final Setting setting;
    private boolean raised;

    public Interpreter(Context context, Setting setting) {
        this.context = context;
        this.setting = setting;
        state = context.state();
    }

    Setting setting() {
        return setting;
    }

    /** Whether an exception or a syntax error was reported. */
    boolean raised() {
        return raised;
    }

    /** Runs it, and gives the value of its last statement; null if that has none. Errors are thrown. */
    public @Nullable Object run(Source source) {
        ShellDialect dialect = new ShellDialect(Vocabulary.of(context), setting);
        try {
            return run(source, new Parser(source, dialect), dialect);
        } catch (SyntaxError e) {
            throw Errors.syntax(e);
        }
    }

    /**
     * Runs it and reports its errors. Ctrl-C and both kinds of {@code exit} are thrown on.
     *
     * @param keepGoing whether the statements after a failed one still run
     * @return the value of the last statement; null if it has none
     */
    @Nullable
    Object runReporting(Source whole, boolean keepGoing) {
        Source source = whole;
        ShellDialect dialect = new ShellDialect(Vocabulary.of(context), setting);
        Parser parser = new Parser(source, isPython(source) ? null : dialect);
        while (true) {
            try {
                if (setting == Setting.TYPED) {
                    // Nothing of a typed line runs unless all of it can be read.
                    Parser.statements(source, dialect);
                }
                Object value = run(source, parser, dialect);
                state.setStatus(raised && state.status() == 0 ? 1 : state.status());
                return value;
            } catch (SyntaxError e) {
                report(e, dialect.isOfSh(e));
                source = after(source, e.offset());
                parser = new Parser(source, dialect);
            } catch (PyError e) {
                report(e);
            }
            if (!keepGoing) {
                return null;
            }
        }
    }

    private boolean isPython(Source source) {
        return source.name().endsWith(".py")
                && PythonScript.is(source, context.scope()::isBuiltin, state.environment()::isExported);
    }

    private void report(SyntaxError error, boolean ofSh) {
        report(Errors.syntax(error));
        Source source = error.source();
        String remark = Lookalikes.remarkOn(
                source.text().substring(source.lineStart(error.offset()), source.lineEnd(error.offset())));
        if (remark != null) {
            context.complain(remark);
        }
        state.setStatus(ofSh ? BAD_SH_SYNTAX : 1);
    }

    private void report(PyError error) {
        if (error.is(Errors.KEYBOARD_INTERRUPT)) {
            throw new Interruption();
        }
        int status = Failures.report(context, error);
        if (error.is(Errors.SYSTEM_EXIT)) {
            throw new ShellExit(status);
        }
        raised = true;
        state.setStatus(status);
    }

    /** The text from the next line that is not indented, with the lines before it left empty. */
    private static Source after(Source source, int offset) {
        String text = source.text();
        int at = source.lineEnd(offset);
        while (at + 1 < text.length() && " \t\n)]}".indexOf(text.charAt(at + 1)) >= 0) {
            at = source.lineEnd(at + 1);
        }
        return new Source(source.name(), "\n".repeat(source.line(at) - 1) + text.substring(at));
    }

    private @Nullable Object run(Source source, Parser parser, ShellDialect dialect) {
        Object value = null;
        for (Stmt statement = parser.next(); statement != null; statement = parser.next()) {
            dialect.forget();
            value = run(source, statement);
            if (value != null && isHidden(source, statement)) {
                value = null;
            } else if (value != null && setting == Setting.TYPED) {
                ((Core) context.engine()).show(value, context);
            }
        }
        return value;
    }

    /** Runs one statement, and sets {@code $?}: code has status 0 unless it ends in a command or a capture. */
    @Nullable
    Object run(Source source, Stmt statement) {
        long before = state.commandsRun();
        try {
            Object value = context.scope().run(source, statement);
            if (state.commandsRun() == before || !endsInCommand(statement)) {
                state.setStatus(0);
            }
            Lists.runPendingTraps(context);
            return value;
        } finally {
            context.streams().settle();
        }
    }

    private static boolean endsInCommand(Stmt statement) {
        if (statement.isCompound()) {
            List<Located> inner = Trees.children(statement);
            for (int i = 0; i < inner.size(); i++) {
                boolean endsBlock =
                        i == inner.size() - 1 || !(statement instanceof Stmt.For || statement instanceof Stmt.While);
                if (endsBlock && inner.get(i) instanceof Stmt last && endsInCommand(last)) {
                    return !(statement instanceof Stmt.Def);
                }
            }
        }
        return statement instanceof Stmt.Hosted
                || (statement instanceof Stmt.Assign assign && assign.value() instanceof Expr.Hosted);
    }

    /** A semicolon after a statement hides its value; a command's, only if it ends the line. */
    private static boolean isHidden(Source source, Stmt statement) {
        String rest = source.text()
                .substring(statement.end(), source.lineEnd(statement.end()))
                .strip();
        return statement instanceof Stmt.Hosted ? rest.equals(";") : rest.startsWith(";");
    }
}
