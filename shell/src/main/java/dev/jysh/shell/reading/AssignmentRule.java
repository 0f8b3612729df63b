package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.FreeNames;
import dev.jysh.lang.syntax.Located;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Command;
import java.util.List;
import java.util.Objects;

/** Tells code from sh where {@code name=word} is valid as both. */
final class AssignmentRule {
    private final Statement statement;
    private final Variables variables;

    AssignmentRule(Statement statement, Variables variables) {
        this.statement = statement;
        this.variables = variables;
    }

    boolean isCode(Stmt code) {
        String name = statement.firstName();
        Command.Simple command = statement.firstCommand();
        Expr value = code instanceof Stmt.Assign assign ? assign.value() : ((Stmt.Augmented) code).value();
        if (command == null || statement.source().text().charAt(statement.start() + name.length()) == '[') {
            return isOfCode(name) || variables.scope().isUnboundLocal(name) || command == null;
        } else if (!isAlone(command)) {
            // Such as A=b /bin/env, or x=a + b.
            return allDefined(code, false)
                    || !(startsProgram(command) || command.words().isEmpty());
        } else if (code instanceof Stmt.Augmented && !isOfCode(name)) {
            return variables.scope().isUnboundLocal(name);
        } else if (variables.state().environment().isExported(name)
                || variables.state().flags().contains(Flag.ALLEXPORT)
                || variables.state().bash().declarations().containsKey(name)) {
            return false;
        }
        if (code instanceof Stmt.Augmented) {
            Object old = variables.find(name);
            boolean textual = old == null || Py.text(old) != null;
            if (!hasDollar() && !textual) {
                return true;
            } else if (textual && value instanceof Expr.Literal literal) {
                return !hasDollar()
                        && literal.value() instanceof String
                        && (variables.origin(name) == Origins.Origin.CODE || isCodeValue(value));
            }
        }
        return !hasDollar() && isCodeValue(value);
    }

    /** Whether it is {@code name='text'}, which means the same in both. */
    static boolean isQuotedText(Stmt code) {
        return code instanceof Stmt.Assign assign && isText(assign.value());
    }

    private boolean isAlone(Command.Simple command) {
        return command.words().isEmpty()
                && command.redirects().isEmpty()
                && Objects.requireNonNull(statement.commands()).onlyCommand() != null;
    }

    private static boolean startsProgram(Command.Simple command) {
        String word = command.literalName();
        return word == null
                || (word.length() > 1 && (word.startsWith("%") || (word.contains("/") && !word.startsWith("//"))));
    }

    private boolean hasDollar() {
        return statement.text().indexOf('$') >= 0;
    }

    private boolean isCodeValue(Expr value) {
        String text = statement.text();
        String word = text.substring(text.indexOf('=') + 1).strip();
        String typed = statement.source().textOf(value);
        if (word.startsWith("(")) {
            // An array in sh, unless its items have commas between them or it is a sum in parentheses.
            return value instanceof Expr.TupleOf tuple
                    ? !tuple.items().isEmpty()
                    : !(value instanceof Expr.Literal || value instanceof Expr.Name)
                            && (FreeNames.of(value).isEmpty()
                                    ? isArithmetic(value) && !word.contains(" ")
                                    : allDefined(value, true));
        } else if (word.startsWith("[") || word.startsWith("{")) {
            return !isCharacterClass(word) && allDefined(value, false);
        } else if (value instanceof Expr.Literal literal) {
            boolean prefixed = literal.value() instanceof String && Character.isLetter(typed.charAt(0));
            boolean tripled = typed.startsWith("'''") || typed.startsWith("\"\"\"");
            return word.startsWith(typed) && (prefixed ? isRaw(typed) : tripled || printsBack(literal, typed));
        } else if (value instanceof Expr.Unary unary && unary.operand() instanceof Expr.Literal literal) {
            return typed.startsWith("-") && !typed.equals("-0") && printsBack(literal, typed.substring(1));
        } else if (value instanceof Expr.FormatString || value instanceof Expr.Lambda) {
            return true;
        }
        List<String> names = FreeNames.of(value);
        if (names.isEmpty()) {
            return isArithmetic(value);
        }
        return allDefined(value, true) || (joinsText(value) && names.stream().allMatch(this::holdsText));
    }

    /** {@code a+b} and {@code "%s"%a} use their variables even if {@code a="x"} was read as sh's. */
    private static boolean joinsText(Expr value) {
        if (!(value instanceof Expr.Binary binary)) {
            return false;
        } else if (binary.operator() == BinaryOperator.MODULO) {
            return isText(binary.left());
        }
        return binary.operator() == BinaryOperator.ADD && isJoined(binary.left()) && isJoined(binary.right());
    }

    private static boolean isJoined(Expr part) {
        return part instanceof Expr.Name || isText(part) || joinsText(part);
    }

    private static boolean isText(Expr value) {
        return value instanceof Expr.Literal literal && literal.value() instanceof String;
    }

    private boolean holdsText(String name) {
        return variables.find(name) instanceof String;
    }

    private static boolean isRaw(String typed) {
        return typed.charAt(0) == 'r' || typed.charAt(0) == 'R';
    }

    private static boolean printsBack(Expr.Literal literal, String typed) {
        return literal.value() instanceof Expr.Singleton
                ? typed.equals("None")
                : Py.repr(literal.value()).equals(typed);
    }

    private static boolean isCharacterClass(String word) {
        return word.startsWith("[") && word.length() > 4 && word.charAt(2) == '-' && !word.contains(",");
    }

    /** Sums and products of numbers. A difference or a quotient alone is more often a date or a path. */
    private static boolean isArithmetic(Expr value) {
        if (!(value instanceof Expr.Binary binary)) {
            return value instanceof Expr.Index index && index.owner() instanceof Expr.Literal;
        }
        String operator = binary.operator().symbol();
        boolean formats =
                operator.equals("%") && binary.left() instanceof Expr.Literal left && left.value() instanceof String;
        return formats
                || operator.equals("+")
                || operator.startsWith("*")
                || isArithmetic(binary.left())
                || isArithmetic(binary.right());
    }

    /** With {@code strictly}, a name counts only if code assigned it, or if the value does more than name it. */
    private boolean allDefined(Located node, boolean strictly) {
        boolean calls = statement.text().indexOf('(') > statement.text().indexOf('=') + 1;
        boolean mayBeText = strictly && !calls;
        for (String name : FreeNames.of(node)) {
            boolean defined = mayBeText && !isSubscripted(node)
                    ? isOfCode(name) && !isFunction(name, node)
                    : variables.find(name) != null || (variables.scope().isBuiltin(name) && !mayBeText);
            if (!defined && !variables.scope().isUnboundLocal(name) && !isResult(name)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSubscripted(Located node) {
        return node instanceof Expr.Index;
    }

    /** {@code f=g} names a function, but {@code dir=build/out} does not divide one. */
    private boolean isFunction(String name, Located node) {
        return node instanceof Expr.Binary && Py.isCallable(Objects.requireNonNull(variables.find(name)));
    }

    private boolean isResult(String name) {
        return name.startsWith("_") && variables.scope().isBuiltin(name);
    }

    private boolean isOfCode(String name) {
        return variables.find(name) != null && variables.origin(name) != Origins.Origin.SH;
    }
}
