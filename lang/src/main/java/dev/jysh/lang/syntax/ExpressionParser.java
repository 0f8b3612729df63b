package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of expressions down to the operators; {@link OperandParser} reads what stands between them. */
final class ExpressionParser {
    /** Nesting beyond what people write, and well within the stack of any thread. */
    private static final int DEEPEST = 400;

    private static final int PREFIX_LEVEL = 7;
    private static final BinaryOperator[] OPERATORS = BinaryOperator.values();
    private static final Comparison[] COMPARISONS = Comparison.values();

    private final Lexer lexer;
    private final OperandParser operands;
    private int depth;

    ExpressionParser(Lexer lexer, @Nullable Dialect dialect) {
        this.lexer = lexer;
        operands = new OperandParser(lexer, this, dialect);
    }

    /** All the rest of the text as one expression or tuple. */
    Expr whole() {
        skipNewlines();
        Expr value = list(lexer.inBrackets());
        if (lexer.inBrackets() && lexer.at("for")) {
            value = operands.comprehension(value.start(), Expr.Collector.GENERATOR, null, value, null);
        }
        skipNewlines();
        if (lexer.peek().kind() != Token.Kind.END) {
            throw lexer.invalid();
        }
        return value;
    }

    private void skipNewlines() {
        while (lexer.peek().kind() == Token.Kind.NEWLINE) {
            lexer.take();
        }
    }

    /** One expression, or several with commas as a tuple. */
    Expr list() {
        return list(false);
    }

    private Expr list(boolean named) {
        int start = lexer.peek().start();
        Expr first = starred(named);
        if (!lexer.at(",")) {
            return first;
        }
        List<Expr> items = new ArrayList<>(List.of(first));
        while (lexer.accept(",") && atExpression()) {
            items.add(starred(named));
        }
        return new Expr.TupleOf(start, lexer.offset(), items);
    }

    /** What {@code for} assigns to: it stops before {@code in}. */
    Expr loopTarget() {
        int start = lexer.peek().start();
        Expr target = target();
        if (lexer.at(",")) {
            List<Expr> items = new ArrayList<>(List.of(target));
            while (lexer.accept(",") && atExpression()) {
                items.add(target());
            }
            target = new Expr.TupleOf(start, lexer.offset(), items);
        }
        return Targets.assignable(lexer, target);
    }

    Expr target() {
        return lexer.at("*") ? starred(false) : binary(1);
    }

    boolean atExpression() {
        Token token = lexer.peek();
        return switch (token.kind()) {
            case NAME, NUMBER, STRING -> true;
            case KEYWORD, OPERATOR ->
                switch (token.text()) {
                    case "(",
                            "[",
                            "{",
                            "+",
                            "-",
                            "~",
                            "*",
                            "...",
                            "$",
                            "not",
                            "lambda",
                            "None",
                            "True",
                            "False",
                            "await",
                            "yield" -> true;
                    default -> false;
                };
            case NEWLINE, END -> false;
        };
    }

    /** An item of a display: perhaps {@code *x}, and if named perhaps {@code x := y}. */
    Expr starred(boolean named) {
        if (!lexer.at("*")) {
            return named ? named() : expression();
        }
        int start = lexer.take().start();
        Expr value = binary(1);
        return new Expr.Starred(start, lexer.offset(), value);
    }

    Expr named() {
        if (!lexer.atNameBefore(":=")) {
            Expr value = expression();
            if (lexer.at(":=")) {
                throw lexer.error(value, "cannot use assignment expressions with " + Targets.describe(value));
            }
            return value;
        }
        Token name = lexer.take();
        lexer.take();
        Expr value = expression();
        return new Expr.Walrus(
                name.start(), lexer.offset(), new Expr.Name(name.start(), name.end(), name.text()), value);
    }

    Expr expression() {
        descend();
        try {
            return lexer.at("lambda") ? lambda() : conditional();
        } finally {
            depth--;
        }
    }

    private void descend() {
        if (depth == DEEPEST) {
            throw lexer.error(lexer.peek(), "expression is too deeply nested");
        }
        depth++;
    }

    private Expr lambda() {
        int start = lexer.take().start();
        List<Parameter> parameters = new ParameterParser(lexer, this).read(":");
        Expr body = expression();
        return new Expr.Lambda(start, lexer.offset(), parameters, body);
    }

    private Expr conditional() {
        int start = lexer.peek().start();
        Expr then = disjunction();
        if (!lexer.accept("if")) {
            return then;
        }
        Expr condition = disjunction();
        if (!lexer.accept("else")) {
            throw lexer.at(":")
                    ? lexer.invalid()
                    : lexer.error(start, lexer.offset(), "expected 'else' after 'if' expression");
        }
        Expr otherwise = expression();
        return new Expr.Conditional(start, lexer.offset(), then, condition, otherwise);
    }

    Expr disjunction() {
        return logical(false);
    }

    private Expr logical(boolean both) {
        int start = lexer.peek().start();
        Expr left = both ? negation() : logical(true);
        while (lexer.accept(both ? "and" : "or")) {
            Expr right = both ? negation() : logical(true);
            left = new Expr.Logical(start, lexer.offset(), both, left, right);
        }
        return left;
    }

    private Expr negation() {
        return lexer.at("not") ? prefixed(UnaryOperator.NOT) : comparison();
    }

    private Expr prefixed(UnaryOperator operator) {
        descend();
        try {
            int start = lexer.take().start();
            Expr operand = operator == UnaryOperator.NOT ? negation() : factor();
            return new Expr.Unary(start, lexer.offset(), operator, operand);
        } finally {
            depth--;
        }
    }

    private Expr comparison() {
        int start = lexer.peek().start();
        Expr first = binary(1);
        Comparison operator = comparisonOperator();
        if (operator == null) {
            return first;
        }
        List<Expr> values = new ArrayList<>(List.of(first));
        List<Comparison> operators = new ArrayList<>();
        for (; operator != null; operator = comparisonOperator()) {
            operators.add(operator);
            values.add(binary(1));
        }
        return new Expr.Compare(start, lexer.offset(), values, operators);
    }

    private @Nullable Comparison comparisonOperator() {
        if (lexer.accept("not")) {
            lexer.expect("in");
            return Comparison.NOT_IN;
        }
        for (Comparison operator : COMPARISONS) {
            if (lexer.accept(operator.symbol())) {
                return operator == Comparison.IS && lexer.accept("not") ? Comparison.IS_NOT : operator;
            }
        }
        return null;
    }

    /** Operators that bind at least as tightly as a level; level 1 takes all that bind tighter than comparisons. */
    Expr binary(int lowest) {
        int start = lexer.peek().start();
        Expr left = factor();
        for (BinaryOperator operator = operator(lexer.peek(), "");
                operator != null && level(operator) >= lowest;
                operator = operator(lexer.peek(), "")) {
            lexer.take();
            Expr right = binary(level(operator) + 1);
            left = new Expr.Binary(start, lexer.offset(), operator, left, right);
        }
        return left;
    }

    /** The operator that a token spells, followed by a suffix. */
    static @Nullable BinaryOperator operator(Token token, String suffix) {
        if (token.kind() == Token.Kind.OPERATOR && token.text().endsWith(suffix)) {
            String symbol = token.text().substring(0, token.text().length() - suffix.length());
            for (BinaryOperator operator : OPERATORS) {
                if (operator.symbol().equals(symbol)) {
                    return operator;
                }
            }
        }
        return null;
    }

    private static int level(BinaryOperator operator) {
        return switch (operator) {
            case OR -> 1;
            case XOR -> 2;
            case AND -> 3;
            case SHIFT_LEFT, SHIFT_RIGHT -> 4;
            case ADD, SUBTRACT -> 5;
            case MULTIPLY, DIVIDE, FLOOR_DIVIDE, MODULO, MATRIX_MULTIPLY -> 6;
            case POWER -> PREFIX_LEVEL;
        };
    }

    private Expr factor() {
        if (lexer.at("-")) {
            return prefixed(UnaryOperator.MINUS);
        } else if (lexer.at("+")) {
            return prefixed(UnaryOperator.PLUS);
        } else if (lexer.at("~")) {
            return prefixed(UnaryOperator.INVERT);
        }
        int start = lexer.peek().start();
        Expr base = operands.operand();
        if (!lexer.accept("**")) {
            return base;
        }
        descend();
        try {
            Expr exponent = factor();
            return new Expr.Binary(start, lexer.offset(), BinaryOperator.POWER, base, exponent);
        } finally {
            depth--;
        }
    }
}
