package dev.jysh.shell.run;

import dev.jysh.jobs.ThisProcess;
import dev.jysh.lang.eval.Formula;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.FreeNames;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.Task;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.expand.Surroundings;
import dev.jysh.shell.expand.Value;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.syntax.Parameter;
import dev.jysh.shell.syntax.Part;
import dev.jysh.shell.values.JoinedText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives words their values: from variables, from code and from commands. */
public class Substitutions implements Surroundings {
    private final Context context;
    private final Variables variables;
    private final @Nullable Excerpt place;
    private int captureStatus;

    public Substitutions(Context context, @Nullable Excerpt place) {
        this.context = context;
        this.place = place;
        variables = context.variables();
    }

    /** The status of the last {@code $(…)}, which is that of a command with no words. */
    int captureStatus() {
        return captureStatus;
    }

    @Override
    public ShellState state() {
        return context.state();
    }

    @Override
    public @Nullable Value parameter(String name) {
        if (!Names.isName(name)) {
            return SpecialParameters.signed(name, state());
        }
        Object value = variable(name);
        String exported = state().environment().get(name);
        if (name.equals("_")
                && variables.find(name) == null
                && (value == null || !state().lastArgument().isEmpty())) {
            return Value.of(Value.Kind.SH_TEXT, state().lastArgument());
        } else if (exported != null && (value == null || exported.equals(Py.text(value)))) {
            return Value.of(Value.Kind.SPLIT, exported);
        } else if (value == null) {
            return SpecialParameters.named(name, state(), place);
        }
        return convert(value, variables.origin(name) == Origins.Origin.CODE ? Value.Kind.DATA : Value.Kind.SH_TEXT);
    }

    /** Of the names that are predefined for code, only the prompt's inputs and results count: {@code $table} is unset. */
    private @Nullable Object variable(String name) {
        Object value = variables.find(name);
        boolean inputOrResult = name.startsWith("_") || name.equals("In") || name.equals("Out");
        boolean ofPrompt =
                name.equals("_dh") || (inputOrResult && state().session().interactive());
        return value == null && ofPrompt && context.scope().isBuiltin(name)
                ? context.scope().builtin(name)
                : value;
    }

    private Value convert(Object value, Value.Kind textKind) {
        List<String> items = variables.items(value);
        return items == null
                ? Value.of(textKind, Py.str(value))
                : Value.of(value instanceof JoinedText ? Value.Kind.JOINED_LIST : Value.Kind.LIST, items);
    }

    @Override
    public Reached reach(Part.Variable variable) {
        Object value = variable.accessors().isEmpty() ? null : variable(variable.name());
        int used = 0;
        while (value != null && used < variable.accessors().size()) {
            Object next = apply(variable.accessors().get(used), value, used == 0 ? variable.name() : null);
            if (next == null) {
                break;
            }
            value = next;
            used++;
        }
        return new Reached(
                value == null || used == 0 ? parameter(variable.name()) : convert(value, Value.Kind.DATA), used);
    }

    /** Null if the value has no such thing, so that the characters are text. */
    private @Nullable Object apply(Part.Accessor accessor, Object value, @Nullable String name) {
        Task task = context.scope().task();
        if (accessor.attribute() != null) {
            Object found = Attributes.find(task, value, accessor.attribute());
            if (found == null || Py.isCallable(found) != accessor.called()) {
                return null;
            } else if (!accessor.called()) {
                return found;
            }
        } else if (Py.isNumber(value)
                || (name != null && variables.origin(name) != Origins.Origin.CODE && Py.text(value) != null)) {
            return null;
        }
        String holder = name != null ? name : "_value";
        Source source = new Source("<word>", holder + accessor.source());
        Scope scope = context.scope().child(task);
        scope.assign(holder, value);
        try {
            Expr code = Parser.expression(
                    source, 0, source.text().length(), context.engine().expressions());
            return accessor.called() || areDefined(FreeNames.of(code), scope)
                    ? Formula.compile(source, code).evaluate(scope)
                    : null;
        } catch (SyntaxError e) {
            throw Errors.syntax(e);
        }
    }

    @Override
    public @Nullable Value code(Part.Braced braced) {
        Parameter form = braced.form();
        if (form != null && !mayBeCode(form)) {
            return null;
        }
        Source source = new Source("<word>", braced.source().strip());
        Expr code;
        try {
            code = Parser.expression(
                    source, 0, source.text().length(), context.engine().expressions());
        } catch (SyntaxError e) {
            return null;
        }
        for (String name : FreeNames.of(code)) {
            // ${x+set} is sh's though set is a built-in type.
            boolean builtin = context.scope().isBuiltin(name)
                    && (form == null || source.text().contains(name + "("));
            if (variable(name) == null && !builtin) {
                return null;
            }
        }
        try {
            return convert(Formula.compile(source, code).evaluate(context.scope()), Value.Kind.DATA);
        } catch (PyError e) {
            if (form != null && (e.is(Errors.TYPE_ERROR) || e.is(Errors.ZERO_DIVISION_ERROR))) {
                return null;
            }
            throw e;
        }
    }

    boolean mayBeCode(Parameter form) {
        String operator = form.operator();
        boolean plain = operator.isEmpty() && form.subscript() == null;
        boolean onlySh =
                operator.equals(Parameter.LENGTH) || (!operator.isEmpty() && "#,:".indexOf(operator.charAt(0)) >= 0);
        // Pasted bash has ${port/80/90}; code can write ${n / 80 / 90}.
        boolean replaces = operator.startsWith("/")
                && isDigits(form.operand())
                && form.second() != null
                && isDigits(form.second());
        return !plain
                && !onlySh
                && !replaces
                && variable(form.name()) != null
                && variables.origin(form.name()) == Origins.Origin.CODE;
    }

    private static boolean isDigits(List<Part> parts) {
        return parts.size() == 1 && parts.get(0) instanceof Part.Text text && Names.isNumber(text.text());
    }

    private static boolean areDefined(List<String> names, Scope scope) {
        for (String name : names) {
            if (scope.find(name) == null) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void assign(String name, String text) {
        variables.update(name, text);
    }

    @Override
    public String output(CommandList commands) {

        String text = new Captures(context).text(commands);
        captureStatus = state().status();

        return text;
    }

    @Override
    public String processFile(Part.ProcessFile file) {
        throw new ExpansionError("a process substitution needs a command to give it to");
    }

    @Override
    public @Nullable String homeOf(String user) {
        ThisProcess.Account account = ThisProcess.account(user);
        return account == null ? null : account.home();
    }
}
