package dev.jysh.shell.reading;

import dev.jysh.lang.eval.HostedStatement;
import dev.jysh.lang.eval.Outcome;
import dev.jysh.lang.eval.Reading;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyList;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Lists;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.syntax.CommandList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Statement} in the way that the {@link Judge} picks. */
final class Action implements HostedStatement {
    private final Statement statement;
    private final boolean forced;

    /** The commands that are really {@code break}, {@code continue} or {@code return}, in the order of their readings. */
    private final List<String> exits;

    private boolean remarked;
    private @Nullable Precedent precedent;

    /** With {@code forced}, it is a command whatever is defined, as after {@code !}. */
    Action(Statement statement, boolean forced, List<String> exits) {
        this.statement = statement;
        this.forced = forced;
        this.exits = exits;
    }

    Statement statement() {
        return statement;
    }

    Verdict verdict(Context context) {
        return forced ? Verdict.COMMAND : new Judge(statement, context).verdict();
    }

    @Override
    public Outcome run(Scope scope, List<Reading> readings) {
        Context context = Context.of(scope);
        Precedent known = precedent;
        if (known != null && known.holds(scope, context.state())) {
            context.state().setStatus(0);
            return readings.get(0).run(scope);
        }
        return switch (verdict(context)) {
            case CODE -> code(context, readings.get(0));
            case AUTOCALL ->
                Outcome.of(Objects.requireNonNull(Autocall.of(statement)).run(context, statement.setting()));
            case MACRO -> macro(context);
            case COMMAND -> commands(context, readings.subList(readings.size() - exits.size(), readings.size()));
            case UNMARKED_PROGRAM -> refuse(context);
            case BAD_CODE -> throw Errors.syntax(Objects.requireNonNull(statement.fault()));
        };
    }

    private Outcome code(Context context, Reading reading) {
        Stmt code = Objects.requireNonNull(statement.code());
        String name = statement.firstName();
        boolean quoted = AssignmentRule.isQuotedText(code)
                || (code instanceof Stmt.Augmented && context.variables().origin(name) == Origins.Origin.QUOTED);
        precedent = Precedent.of(statement, context.variables());
        Outcome outcome = reading.run(context.scope());
        Object value = quoted ? context.scope().find(name) : null;
        if (value != null) {
            context.state().origins().note(name, value, Origins.Origin.QUOTED);
        }
        context.state().setStatus(0);
        return outcome;
    }

    private Outcome refuse(Context context) {
        context.complain(statement.firstName()
                + ": not a command or a variable (in this profile a program needs ! before it, until %rehashx)");
        context.state().setStatus(127);
        return Outcome.NEXT;
    }

    private Outcome macro(Context context) {
        Macro macro = (Macro) Objects.requireNonNull(context.scope().find(statement.firstName()));
        Runner runner = context.runner();
        List<String> words = runner.words(statement.text());
        context.scope().globals().set("_margv", PyList.copyOf(words.subList(1, words.size())));
        if (statement.setting() == Setting.TYPED) {
            runner.runAsTyped(macro.text());
        } else {
            runner.run(new Source("<macro " + statement.firstName() + ">", macro.text()));
        }
        return Outcome.NEXT;
    }

    private Outcome commands(Context context, List<Reading> leaving) {
        CommandList commands = Objects.requireNonNull(statement.commands());
        if (!remarked) {
            remarked = true;
            String remark = Lookalikes.remarkOn(commands);
            if (remark != null) {
                context.complain(remark);
            }
        }
        Invocation.Use use = statement.setting() == Setting.SCRIPT ? Invocation.Use.DROPPED : Invocation.Use.SHOWN;
        Lists lists = new Lists(context, use, statement.setting() == Setting.TYPED);
        int exit = lists.runUntil(commands, exits);
        if (exit >= 0) {
            return leaving.get(exit).run(context.scope());
        }
        Object value = lists.value();
        return value == null ? Outcome.NEXT : Outcome.of(value);
    }
}
