package dev.jysh.shell.run;

import dev.jysh.jobs.Signals;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.lang.eval.Formula;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.Task;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.values.Stages;
import dev.jysh.text.IoFailure;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.List;

/** Runs what needs no process: a magic, a builtin, a chain of methods, an alias with holes. */
final class InnerCommands {
    private static final int BROKEN_PIPE = 128 + Signals.PIPE;
    private static final String STAGE_INPUT = "stdin";

    private final Context context;
    private final Results results;

    InnerCommands(Context context, Results results) {
        this.context = context;
        this.results = results;
    }

    int magic(Magic magic, String name, List<String> arguments, String line) {
        Invocation call = new Invocation(name, arguments, line, context.runner(), results.use(), results.typed());
        try {
            int status = magic.run(call);
            Object value = call.value();
            if (value != null && results.keeps()) {
                results.keep(value);
            } else if (value != null && results.use() == Invocation.Use.SHOWN) {
                Stages.writePlainly(
                        context.scope().task(), value, context.streams().output());
            }
            context.streams().flush();
            return status;
        } catch (IOException e) {
            return failed(name, e);
        }
    }

    int methods(String chain) {
        Source source = new Source("<stage>", STAGE_INPUT + chain);
        Task task = context.scope().task();
        Scope scope = context.scope().child(task);
        scope.assign(STAGE_INPUT, Stages.input(context.streams().input()));
        try {
            Expr code = Parser.expression(
                    source, 0, source.text().length(), context.engine().expressions());
            Object result = Formula.compile(source, code).evaluate(scope);
            // A chain's last method needs no empty parentheses: | .sort | .uniq
            result = code instanceof Expr.Attribute && Py.isCallable(result) ? Py.call(task, result) : result;
            if (!results.typed()) {
                Stages.write(task, result, context.streams().output());
                return Stages.status(result);
            }
            Stages.Outcome outcome =
                    Stages.follow(task, result, context.streams().output());
            results.keep(outcome.shown() ? new ShownResult(outcome.value()) : outcome.value());
            return Stages.status(outcome.value());
        } catch (SyntaxError e) {
            throw Errors.syntax(e);
        } catch (IOException e) {
            return failed(chain, e);
        }
    }

    int template(Alias.Template alias, List<String> arguments) {
        if (arguments.size() < alias.parameters()) {
            context.complain(alias.name() + ": the alias needs " + alias.parameters()
                    + (alias.parameters() == 1 ? " argument" : " arguments") + ", and got " + arguments.size());
            return 2;
        }
        List<String> outer = context.state().arguments();
        context.state().setArguments(arguments);
        try {
            return new Lists(context, results).run(new Aliases(context).body(alias));
        } finally {
            context.state().setArguments(outer);
        }
    }

    /** Where sh would die of SIGPIPE, a script or a stage ends as quietly. */
    private int failed(String name, IOException failure) {
        if (failure instanceof SystemFailure system && system.isBrokenPipe()) {
            throw ShellExit.ofScript(BROKEN_PIPE);
        }
        context.streams().warn(Printable.escape(name + ": " + IoFailure.reason(failure)));
        return 1;
    }
}
