package dev.jysh.shell.reading;

import dev.jysh.lang.eval.PyFunction;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.FreeNames;
import dev.jysh.lang.syntax.Located;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.Trees;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Options;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Lookup;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.Names;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules that tell code from a command, applied with the names that are defined at this moment. */
final class Judge {
    private final Statement statement;
    private final Context context;
    private final Scope scope;
    private final String name;

    Judge(Statement statement, Context context) {
        this.statement = statement;
        this.context = context;
        scope = context.scope();
        name = statement.firstName();
    }

    Verdict verdict() {
        Stmt code = statement.code();
        if (code != null && Statement.isAssignment(code)) {
            return new AssignmentRule(statement, context.variables()).isCode(code) ? Verdict.CODE : Verdict.COMMAND;
        } else if (name.isEmpty() || startsWithString()) {
            return code instanceof Stmt.Expression expression && isCode(expression.value())
                    ? Verdict.CODE
                    : statement.commands() == null ? Verdict.BAD_CODE : Verdict.COMMAND;
        }
        Object variable = scope.find(name);
        boolean ofCode = isSetByCode(variable);
        boolean function = variable instanceof PyFunction
                || (variable == null
                        && name.equals("print")
                        && !context.state().bash().functions().containsKey(name));
        if (variable instanceof Macro && isFirstWord()) {
            return Verdict.MACRO;
        } else if (function && isAutocall(true)) {
            return Verdict.AUTOCALL;
        } else if (code != null && ofCode && allDefined(code)) {
            return Verdict.CODE;
        } else if (code != null && statement.guard().expectsNameError() && code instanceof Stmt.Expression) {
            return statement.text().strip().equals(name) || !isCommand() ? Verdict.CODE : Verdict.COMMAND;
        }
        return isCommand() ? Verdict.COMMAND : withNoCommand(variable);
    }

    private Verdict withNoCommand(@Nullable Object variable) {
        boolean defined = isDefined(name);
        Object value = variable != null ? variable : scope.isBuiltin(name) ? scope.builtin(name) : null;
        if (value != null && Py.isCallable(value) && isAutocall(false)) {
            return Verdict.AUTOCALL;
        }
        boolean onlyCode = !context.state().settings().get(Options.PATH_PROGRAMS);
        if (onlyCode
                && !defined
                && statement.commands() != null
                && new Lookup(context).find(name, false) instanceof Meaning.Program) {
            return Verdict.UNMARKED_PROGRAM;
        } else if (statement.code() != null) {
            return defined || onlyCode || statement.guard().insideTry() ? Verdict.CODE : Verdict.COMMAND;
        }
        boolean meantAsCode =
                onlyCode || isSetByCode(variable) || name.equals("print") || Appearance.isCode(statement.text());
        return statement.commands() == null || (meantAsCode && statement.fault() != null)
                ? Verdict.BAD_CODE
                : Verdict.COMMAND;
    }

    private boolean startsWithString() {
        String text = statement.source().text();
        int next = statement.start() + name.length();
        return statement.code() != null && next < text.length() && "'\"".indexOf(text.charAt(next)) >= 0;
    }

    /** For valid code that starts with a literal, a bracket or a capture. */
    private boolean isCode(Expr value) {
        String text = statement.text().strip();
        boolean shown = statement.setting() != Setting.SCRIPT;
        if (statement.commands() == null) {
            return true;
        } else if (text.startsWith("[ ") || text.startsWith("[[ ")) {
            return isListRatherThanTest(value, shown);
        } else if (text.startsWith("((") && statement.firstCommand() == null) {
            boolean hasCall = text.indexOf('(', 2) > 2 && Character.isLetter(text.charAt(text.indexOf('(', 2) - 1));
            boolean increments = text.contains("++") || text.contains("--");
            return (shown || hasCall) && !increments && allDefined(value);
        } else if (value instanceof Expr.Literal && (text.contains("\" \"") || text.contains("' '"))) {
            Command.Simple words = statement.firstCommand();
            return words == null || words.words().size() < 2 || !isCommand();
        } else if (text.startsWith("$(") || (text.startsWith("\"") && Appearance.isQuotedCommand(text))) {
            return shown && allDefined(value);
        }
        return allDefined(value)
                || Names.isDigit(text.charAt(0))
                || statement.guard().expectsNameError()
                || (statement.guard().insideTry() && !isCommand());
    }

    /** The operands of {@code [ ]} and {@code [[ ]]} have no commas between them, so they never read as several items. */
    private static boolean isListRatherThanTest(Expr value, boolean shown) {
        List<Expr> items = Trees.items(value);
        if (items == null || items.size() > 1) {
            return true;
        } else if (items.isEmpty()) {
            return shown;
        }
        List<Expr> inner = Trees.items(items.get(0));
        return inner != null && inner.size() > 1;
    }

    private boolean allDefined(Located code) {
        for (String used : FreeNames.of(code)) {
            if (!isDefined(used)) {
                return false;
            }
        }
        return true;
    }

    private boolean isDefined(String used) {
        return scope.find(used) != null || scope.isBuiltin(used) || scope.isUnboundLocal(used);
    }

    private boolean isSetByCode(@Nullable Object variable) {
        return variable != null && context.variables().origin(name) == Origins.Origin.CODE;
    }

    private boolean isFirstWord() {
        Command.Simple command = statement.firstCommand();
        return command != null
                && command.assignments().isEmpty()
                && !command.words().isEmpty()
                && name.equals(command.words().get(0).bare())
                && Objects.requireNonNull(statement.commands()).onlyCommand() != null;
    }

    /** A function that shares its name with a command gets only arguments that are defined. */
    private boolean isAutocall(boolean ofUser) {
        String mode = context.state().settings().get(Options.AUTOCALL);
        Autocall call = mode.equals("off") ? null : Autocall.of(statement);
        if (call == null) {
            return false;
        } else if (!call.hasArguments()) {
            return ofUser && (statement.setting() == Setting.TYPED || mode.equals("full"));
        }
        // f -1 is a call, and f - 1 a subtraction.
        String rest = statement.text().substring(name.length()).strip();
        if (statement.code() != null && (rest.startsWith(" ", 1) || rest.startsWith("** ")) && !rest.startsWith("[")) {
            return false;
        }
        return name.equals("print") || allDefined(call.expression()) || !isCommand();
    }

    private boolean isCommand() {
        Command.Simple command = statement.firstCommand();
        if (command == null) {
            return statement.commands() != null;
        }
        String word = command.literalName();
        if (word == null
                || !command.assignments().isEmpty()
                || command.excerpt().start() > statement.start()) {
            return true;
        }
        // A word with a slash is a path whether or not it exists, unless it divides a variable.
        return word.contains("/")
                ? scope.find(name) == null
                        || (word.indexOf('\0') < 0
                                && Files.exists(context.state().directories().resolve(word)))
                : new Lookup(context).isCommand(word);
    }
}
