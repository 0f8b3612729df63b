package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of the statements that hold no block. */
final class SimpleStatementParser {
    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final @Nullable Dialect dialect;

    SimpleStatementParser(Lexer lexer, ExpressionParser expressions, @Nullable Dialect dialect) {
        this.lexer = lexer;
        this.expressions = expressions;
        this.dialect = dialect;
    }

    /** Reads one statement, and leaves what follows it. */
    Stmt read(Enclosure enclosure) {
        Token first = lexer.peek();
        int start = first.start();
        return switch (first.kind() == Token.Kind.KEYWORD ? first.text() : "") {
            case "pass" -> new Stmt.Pass(start, lexer.take().end());
            case "break" -> new Stmt.Break(start, take(enclosure.inLoop(), "'break' outside loop"));
            case "continue" -> new Stmt.Continue(start, take(enclosure.inLoop(), "'continue' not properly in loop"));
            case "return" -> {
                take(enclosure.inFunction(), "'return' outside function");
                Expr value = expressions.atExpression() ? expressions.list() : null;
                yield new Stmt.Return(start, lexer.offset(), value);
            }
            case "raise" -> raise(lexer.take().start());
            case "assert" -> assertion(lexer.take().start());
            case "del" -> deletion(lexer.take().start());
            case "global" -> {
                lexer.take();
                List<String> names = names();
                yield new Stmt.Global(start, lexer.offset(), names);
            }
            case "nonlocal" -> {
                take(enclosure.inFunction(), "nonlocal declaration not allowed at module level");
                List<String> names = names();
                yield new Stmt.Nonlocal(start, lexer.offset(), names);
            }
            case "import" -> {
                lexer.take();
                List<Stmt.Alias> modules = aliases(true);
                yield new Stmt.Import(start, lexer.offset(), modules);
            }
            case "from" -> importFrom(lexer.take().start(), enclosure);
            default -> expressionOrAssignment(start);
        };
    }

    private int take(boolean allowed, String otherwise) {
        if (!allowed) {
            throw lexer.error(lexer.peek(), otherwise);
        }
        return lexer.take().end();
    }

    private Stmt raise(int start) {
        Expr exception = expressions.atExpression() ? expressions.expression() : null;
        Expr cause = exception != null && lexer.accept("from") ? expressions.expression() : null;
        return new Stmt.Raise(start, lexer.offset(), exception, cause);
    }

    private Stmt assertion(int start) {
        Expr condition = expressions.expression();
        Expr message = lexer.accept(",") ? expressions.expression() : null;
        return new Stmt.Assert(start, lexer.offset(), condition, message);
    }

    private Stmt deletion(int start) {
        Expr targets = expressions.list();
        Targets.deletable(lexer, targets);
        return new Stmt.Delete(start, lexer.offset(), List.of(targets));
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        do {
            names.add(lexer.name().text());
        } while (lexer.accept(","));
        return names;
    }

    private Stmt importFrom(int start, Enclosure enclosure) {
        if (lexer.at(".") || lexer.at("...")) {
            throw lexer.unsupported(lexer.peek(), "relative imports are not supported");
        }
        String module = dottedName();
        lexer.expect("import");
        if (lexer.at("*")) {
            return new Stmt.ImportFrom(
                    start, take(!enclosure.inFunction(), "import * only allowed at module level"), module, List.of());
        }
        boolean parenthesized = lexer.accept("(");
        List<Stmt.Alias> names = aliases(false);
        return new Stmt.ImportFrom(start, parenthesized ? lexer.expect(")").end() : lexer.offset(), module, names);
    }

    private List<Stmt.Alias> aliases(boolean dotted) {
        List<Stmt.Alias> aliases = new ArrayList<>();
        do {
            if (!dotted
                    && !aliases.isEmpty()
                    && (lexer.peek().kind() == Token.Kind.NEWLINE
                            || lexer.peek().kind() == Token.Kind.END)) {
                throw lexer.error(lexer.peek(), "trailing comma not allowed without surrounding parentheses");
            }
            String name = dotted ? dottedName() : lexer.name().text();
            aliases.add(new Stmt.Alias(name, lexer.accept("as") ? lexer.name().text() : null));
        } while (lexer.accept(",") && !lexer.at(")"));
        return aliases;
    }

    private String dottedName() {
        StringBuilder name = new StringBuilder(lexer.name().text());
        while (lexer.accept(".")) {
            name.append('.').append(lexer.name().text());
        }
        return name.toString();
    }

    private Stmt expressionOrAssignment(int start) {
        Expr first = expressions.list();
        if (lexer.at("=")) {
            return assignment(start, first);
        } else if (lexer.at(":")) {
            return annotated(start, first);
        }
        BinaryOperator operator = ExpressionParser.operator(lexer.peek(), "=");
        if (operator == null) {
            return new Stmt.Expression(start, lexer.offset(), first);
        } else if (!Targets.isSingle(first)) {
            throw lexer.error(
                    first, "'" + Targets.describe(first) + "' is an illegal expression for augmented assignment");
        }
        lexer.take();
        Expr value = value();
        return new Stmt.Augmented(start, lexer.offset(), first, operator, value);
    }

    private Stmt assignment(int start, Expr first) {
        if (!Targets.isSingle(first) && Targets.looksCompared(first)) {
            throw lexer.error(
                    first,
                    "cannot assign to " + Targets.describe(first) + " here. Maybe you meant '==' instead of '='?");
        }
        List<Expr> targets = new ArrayList<>();
        Expr value = first;
        while (!(value instanceof Expr.Hosted) && lexer.accept("=")) {
            targets.add(Targets.assignable(lexer, value));
            value = value();
        }
        return new Stmt.Assign(start, lexer.offset(), targets, value);
    }

    /** The right side of an assignment, which may be {@code !command} or {@code %magic}. */
    private Expr value() {
        int start = lexer.skipBlanks(lexer.offset());
        String text = lexer.source().text();
        if (dialect == null || !(text.startsWith("!", start) || text.startsWith("%", start))) {
            return expressions.list();
        }
        Expr hosted = dialect.expression(lexer.source(), start);
        lexer.skipTo(hosted.end());
        return hosted;
    }

    private Stmt annotated(int start, Expr target) {
        if (Trees.items(target) != null) {
            throw lexer.error(target, "only single target (not " + Targets.describe(target) + ") can be annotated");
        } else if (!Targets.isSingle(target)) {
            throw lexer.error(target, "illegal target for annotation");
        }
        lexer.take();
        Expr annotation = expressions.expression();
        Expr value = lexer.accept("=") ? value() : null;
        return new Stmt.Annotated(start, lexer.offset(), target, annotation, value);
    }
}
