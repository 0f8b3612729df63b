package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of one statement that holds blocks. {@link Parser} reads the blocks themselves. */
final class CompoundParser {
    private final Parser blocks;
    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final Line line;
    private final Enclosure enclosure;

    /** Where the last block ended. */
    private int end;

    private boolean opened;

    CompoundParser(Parser blocks, Lexer lexer, ExpressionParser expressions, Line line, Enclosure enclosure) {
        this.blocks = blocks;
        this.lexer = lexer;
        this.expressions = expressions;
        this.line = line;
        this.enclosure = enclosure;
    }

    /** Whether a whole header has been read, up to its colon. */
    boolean opened() {
        return opened;
    }

    /** The statement; null, with nothing read, if no compound one starts here. */
    @Nullable
    Stmt read() {
        Token first = lexer.peek();
        if (first.kind() == Token.Kind.NAME) {
            refuseMatch(first);
            return null;
        }
        return switch (first.text()) {
            case "if" -> conditional(lexer.take());
            case "while" -> whileLoop(lexer.take());
            case "for" -> forLoop(lexer.take());
            case "try" -> attempt(lexer.take());
            case "with" -> with(lexer.take());
            case "def", "@", "class", "async" -> definition();
            default -> null;
        };
    }

    private void refuseMatch(Token first) {
        if (first.text().equals("match")) {
            Source source = lexer.source();
            int lineEnd = source.lineEnd(first.end());
            Line next = Line.from(source, lineEnd);
            // The prompt has only the first line.
            boolean opens = source.text().startsWith(" ", first.end())
                    && source.text().substring(lineEnd).isBlank()
                    && source.text().stripTrailing().endsWith(":");
            if (opens || (next.width() > line.width() && source.text().startsWith("case", next.offset()))) {
                opened = true;
                throw lexer.unsupported(first, "match is not supported; use if and elif");
            }
        }
    }

    private List<Stmt> block(Token keyword, Enclosure inner) {
        if (!lexer.at(":")) {
            throw lexer.peek().endsLine() || keyword.is("else") || keyword.is("try") || keyword.is("finally")
                    ? lexer.error(lexer.peek().start(), lexer.peek().start(), "expected ':'")
                    : lexer.invalid();
        }
        lexer.take();
        opened = true;
        List<Stmt> body = blocks.block(keyword, line, inner);
        end = body.get(body.size() - 1).end();
        return body;
    }

    /** Takes a keyword that continues this statement, if the next line starts with it. */
    private @Nullable Token clause(String keyword) {
        Line next = blocks.nextLine();
        String text = lexer.source().text();
        if (next.width() != line.width()
                || !text.startsWith(keyword, next.offset())
                || Keywords.endOfName(text, next.offset(), text.length()) != next.offset() + keyword.length()) {
            return null;
        }
        lexer.restartAt(next.offset());
        return lexer.take();
    }

    private List<Stmt> optionalBlock(String keyword) {
        Token found = clause(keyword);
        return found == null ? List.of() : block(found, enclosure.block());
    }

    private Expr condition() {
        Expr condition = expressions.named();
        if (lexer.at("=")) {
            throw lexer.error(
                    condition.start(),
                    lexer.peek().end(),
                    "invalid syntax. Maybe you meant '==' or ':=' instead of '='?");
        }
        return condition;
    }

    private Stmt conditional(Token keyword) {
        Expr condition = condition();
        List<Stmt> body = block(keyword, enclosure.block());
        Token elif = clause("elif");
        List<Stmt> otherwise = elif == null ? optionalBlock("else") : List.of(conditional(elif));
        return new Stmt.If(keyword.start(), end, condition, body, otherwise);
    }

    private Stmt whileLoop(Token keyword) {
        Expr condition = condition();
        List<Stmt> body = block(keyword, enclosure.loop());
        List<Stmt> otherwise = optionalBlock("else");
        return new Stmt.While(keyword.start(), end, condition, body, otherwise);
    }

    private Stmt forLoop(Token keyword) {
        Expr target = expressions.loopTarget();
        lexer.expect("in");
        Expr iterable = expressions.list();
        List<Stmt> body = block(keyword, enclosure.loop());
        List<Stmt> otherwise = optionalBlock("else");
        return new Stmt.For(keyword.start(), end, target, iterable, body, otherwise);
    }

    private Stmt attempt(Token keyword) {
        List<Stmt> body = block(keyword, enclosure.block());
        List<Stmt.Handler> handlers = new ArrayList<>();
        Token previous = keyword;
        for (Token except = clause("except"); except != null; except = clause("except")) {
            if (!handlers.isEmpty() && handlers.get(handlers.size() - 1).type() == null) {
                throw lexer.error(previous, "default 'except:' must be last");
            }
            handlers.add(handler(except));
            previous = except;
        }
        List<Stmt> otherwise = handlers.isEmpty() ? List.of() : optionalBlock("else");
        List<Stmt> cleanup = optionalBlock("finally");
        if (handlers.isEmpty() && cleanup.isEmpty()) {
            throw missing("expected 'except' or 'finally' block");
        }
        return new Stmt.Try(keyword.start(), end, body, handlers, otherwise, cleanup);
    }

    private SyntaxError missing(String reason) {
        Line next = blocks.nextLine();
        return new SyntaxError(lexer.source(), next.offset(), reason, !next.exists());
    }

    private Stmt.Handler handler(Token except) {
        if (lexer.at("*")) {
            throw lexer.unsupported(except, "except* is not supported");
        }
        Expr type = expressions.atExpression() ? expressions.expression() : null;
        if (type != null && lexer.at(",")) {
            throw lexer.error(type, "multiple exception types must be parenthesized");
        }
        String name = type != null && lexer.accept("as") ? lexer.name().text() : null;
        return new Stmt.Handler(type, name, block(except, enclosure.block()));
    }

    /** {@code context as target}. */
    private record Managed(Expr context, @Nullable Expr target) {}

    private Stmt with(Token keyword) {
        List<Managed> items = parenthesizedItems();
        if (items.isEmpty()) {
            items = items();
        }
        List<Stmt> body = block(keyword, enclosure.block());
        for (int i = items.size() - 1; i >= 0; i--) {
            body = List.of(new Stmt.With(keyword.start(), end, items.get(i).context, items.get(i).target, body));
        }
        return body.get(0);
    }

    /** The items of {@code with (a as b, c):}; none, with nothing read, if the parenthesis belongs to an expression. */
    private List<Managed> parenthesizedItems() {
        Lexer.Mark before = lexer.mark();
        try {
            List<Managed> items = lexer.accept("(") ? items() : List.of();
            if (lexer.accept(")") && lexer.at(":")) {
                return items;
            }
        } catch (SyntaxError notItems) {
            lexer.reset(before);
        }
        lexer.reset(before);
        return List.of();
    }

    private List<Managed> items() {
        List<Managed> items = new ArrayList<>();
        do {
            Expr context = expressions.expression();
            items.add(
                    new Managed(context, lexer.accept("as") ? Targets.assignable(lexer, expressions.target()) : null));
        } while (lexer.accept(",") && !lexer.at(")"));
        return items;
    }

    private Stmt definition() {
        int start = lexer.peek().start();
        List<Expr> decorators = new ArrayList<>();
        while (lexer.accept("@")) {
            decorators.add(expressions.named());
            if (!lexer.peek().endsLine()) {
                throw lexer.invalid();
            }
            lexer.take();
            if (blocks.nextLine().width() != line.width()) {
                throw missing("expected a function definition after the decorator");
            }
            lexer.restartAt(blocks.nextLine().offset());
        }
        Token keyword = lexer.peek();
        if (keyword.is("class") || keyword.is("async")) {
            opened = true;
            throw lexer.unsupported(
                    keyword,
                    keyword.text() + " is not supported"
                            + (keyword.is("class") ? "; use dicts and functions, or a Java class" : ""));
        }
        lexer.expect("def");
        String name = lexer.name().text();
        if (!lexer.accept("(")) {
            throw lexer.error(lexer.peek(), "expected '('");
        }
        List<Parameter> parameters = new ParameterParser(lexer, expressions).read(")");
        Expr returns = lexer.accept("->") ? expressions.expression() : null;
        List<Stmt> body = block(keyword, enclosure.function());
        return new Stmt.Def(start, end, decorators, name, parameters, returns, body);
    }
}
