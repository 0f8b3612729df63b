package dev.jysh.shell.engine;

import dev.jysh.lang.eval.Formula;
import dev.jysh.lang.eval.Globals;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.HostSignal;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.expand.Expander;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magics;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.reading.Setting;
import dev.jysh.shell.reading.ShellDialect;
import dev.jysh.shell.reading.Vocabulary;
import dev.jysh.shell.run.Captures;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Failures;
import dev.jysh.shell.run.Lists;
import dev.jysh.shell.run.Lookup;
import dev.jysh.shell.run.Pipelines;
import dev.jysh.shell.run.Substitutions;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Word;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link Runner} that magics and extensions get. */
final class ContextRunner implements Runner {
    private final Core core;
    private final Context context;

    ContextRunner(Core core, Context context) {
        this.core = core;
        this.context = context;
    }

    @Override
    public ShellState state() {
        return context.state();
    }

    @Override
    public Streams streams() {
        return context.streams();
    }

    @Override
    public Scope scope() {
        return context.scope();
    }

    @Override
    public Magics magics() {
        return core.magics();
    }

    @Override
    public int run(Source source) {
        new Interpreter(context, Setting.SCRIPT).run(source);
        return state().status();
    }

    @Override
    public boolean runReporting(Source source, boolean keepGoing) {
        Interpreter interpreter = new Interpreter(context, Setting.SCRIPT);
        try {
            interpreter.runReporting(source, keepGoing);
            return !interpreter.raised();
        } catch (HostSignal | Interruption passing) {
            throw passing;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError fault) {
            // A configuration runs before any line has, so nothing further up would keep the shell alive.
            state().setStatus(Failures.reportFault(context, fault));
            return false;
        }
    }

    @Override
    public int runAsTyped(String text) {
        new Interpreter(context, Setting.TYPED).run(new Source("<input>", text));
        return state().status();
    }

    @Override
    public Map<String, Object> runScript(Source source, List<String> arguments, boolean sharesVariables) {
        ShellState state = state();
        Globals globals =
                sharesVariables ? scope().globals() : scope().globals().sibling();
        Context inner = context.with(globals);
        String outerName = state.scriptName();
        List<String> outerArguments = state.arguments();
        Set<Flag> outerFlags = Set.copyOf(state.flags());
        state.setScriptName(source.name());
        state.setArguments(arguments);
        state.setStatus(0);
        try {
            new Interpreter(inner, Setting.SCRIPT).runReporting(source, false);
        } catch (ShellExit exit) {
            state.setStatus(exit.status());
        } finally {
            state.setScriptName(outerName);
            state.setArguments(outerArguments);
            state.flags().clear();
            state.flags().addAll(outerFlags);
        }
        Map<String, Object> variables = new LinkedHashMap<>();
        for (String name : inner.scope().names()) {
            variables.put(name, Objects.requireNonNull(inner.scope().find(name)));
        }
        return variables;
    }

    @Override
    public Prepared prepare(String text) {
        Source source = new Source("<input>", text);
        List<Stmt> statements;
        try {
            statements = Parser.statements(source, dialect(Setting.VALUED));
        } catch (SyntaxError e) {
            throw Errors.syntax(e);
        }
        return runner -> {
            Interpreter interpreter = new Interpreter(Context.of(runner.scope()), Setting.VALUED);
            Object value = null;
            for (Stmt statement : statements) {
                value = interpreter.run(source, statement);
            }
            return value == null ? None.VALUE : value;
        };
    }

    @Override
    public Prepared prepareCommand(String text) {
        CommandList commands = commands(text);
        return runner -> {
            runner.state().setStatus(new Lists(Context.of(runner.scope()), Invocation.Use.SHOWN, false).run(commands));
            return None.VALUE;
        };
    }

    @Override
    public Object evaluate(String expression) {
        Source source = new Source("<expression>", expression.strip());
        try {
            Expr code = Parser.expression(source, 0, source.text().length(), core.expressions());
            return Formula.compile(source, code).evaluate(scope());
        } catch (SyntaxError e) {
            throw Errors.syntax(e);
        }
    }

    @Override
    public int system(String commandLine) {
        return new Lists(context, Invocation.Use.SHOWN, false).run(commands(commandLine));
    }

    @Override
    public SList capture(String commandLine) {
        return new Captures(context).lines(commands(commandLine));
    }

    @Override
    public Object magic(String line) {
        Lists lists = new Lists(context, Invocation.Use.ASSIGNED, false);
        lists.run(commands(line));
        return None.or(lists.value());
    }

    @Override
    public int execute(List<String> words) {
        int status = Pipelines.execute(context, words);
        state().setStatus(status);
        return status;
    }

    @Override
    public List<String> words(String text) {
        if (!(commands(": " + text).onlyCommand() instanceof Command.Simple simple)
                || !simple.redirects().isEmpty()) {
            throw Errors.valueError("expected only words, with any of | & ; < > quoted: " + Py.repr(text));
        }
        List<String> words = new ArrayList<>();
        Expander expander = new Expander(new Substitutions(context, null));
        try {
            for (Word word : simple.words().subList(1, simple.words().size())) {
                expander.arguments(word, words);
            }
        } catch (ExpansionError e) {
            throw Errors.valueError(String.valueOf(e.getMessage()));
        }
        return words;
    }

    @Override
    public List<Meaning> meanings(String word) {
        return new Lookup(context).all(word);
    }

    @Override
    public Runner subshell(Streams streams) {
        return core.runner(context.subshell(streams));
    }

    @Override
    public @Nullable Object callHook(Hook hook, Object... arguments) {
        return state().session().hooks().chain(hook).isEmpty() ? null : new HookChain(context, hook).call(arguments);
    }

    private ShellDialect dialect(Setting setting) {
        return new ShellDialect(Vocabulary.of(context), setting);
    }

    private CommandList commands(String text) {
        try {
            return dialect(Setting.SCRIPT).commands(new Source("<command>", text));
        } catch (SyntaxError e) {
            throw Errors.syntax(e);
        }
    }
}
