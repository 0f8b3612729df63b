package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The grammar of operands: names, literals, displays and comprehensions, with the calls and subscripts after them. */
final class OperandParser {
    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final @Nullable Dialect dialect;

    OperandParser(Lexer lexer, ExpressionParser expressions, @Nullable Dialect dialect) {
        this.lexer = lexer;
        this.expressions = expressions;
        this.dialect = dialect;
    }

    Expr operand() {
        int start = lexer.peek().start();
        Expr value = atom();
        while (true) {
            if (lexer.accept(".")) {
                Token name = lexer.name();
                value = new Expr.Attribute(start, name.end(), value, name.text());
            } else if (lexer.accept("(")) {
                value = call(start, value);
            } else if (lexer.accept("[")) {
                Expr index = subscripts();
                value = new Expr.Index(start, close("]", index), value, index);
            } else {
                return value;
            }
        }
    }

    private Expr atom() {
        Token token = lexer.peek();
        if (token.kind() == Token.Kind.NAME) {
            return new Expr.Name(token.start(), lexer.take().end(), token.text());
        } else if (token.kind() == Token.Kind.NUMBER) {
            return literal(Objects.requireNonNull(token.value()));
        } else if (token.kind() == Token.Kind.STRING) {
            return new StringLiteral(lexer, dialect).read();
        }
        return switch (token.text()) {
            case "True" -> literal(true);
            case "False" -> literal(false);
            case "None" -> literal(Expr.Singleton.NONE);
            case "..." -> literal(Expr.Singleton.ELLIPSIS);
            case "(" -> parenthesized(lexer.take().start());
            case "[" -> list(lexer.take().start());
            case "{" -> braced(lexer.take().start());
            case "$" -> hosted(token);
            case "yield" ->
                throw lexer.unsupported(token, "yield is not supported; use a generator expression or return a list");
            case "await" -> throw lexer.unsupported(token, "await is not supported");
            default -> throw lexer.invalid();
        };
    }

    private Expr literal(Object value) {
        Token token = lexer.take();
        return new Expr.Literal(token.start(), token.end(), value);
    }

    private Expr hosted(Token token) {
        if (dialect == null) {
            throw lexer.invalid();
        }
        Expr hosted = dialect.expression(lexer.source(), token.start());
        lexer.skipTo(hosted.end());
        return hosted;
    }

    private Expr parenthesized(int start) {
        if (lexer.accept(")")) {
            return new Expr.TupleOf(start, lexer.offset(), List.of());
        }
        Expr first = expressions.starred(true);
        if (atClauses()) {
            return comprehension(start, Expr.Collector.GENERATOR, null, first, ")");
        } else if (lexer.at(",")) {
            List<Expr> items = items(first, ")");
            return new Expr.TupleOf(start, lexer.offset(), items);
        } else if (first instanceof Expr.Starred) {
            throw lexer.error(first, "cannot use starred expression here");
        }
        close(")", first);
        return first;
    }

    private Expr list(int start) {
        if (lexer.accept("]")) {
            return new Expr.ListOf(start, lexer.offset(), List.of());
        }
        Expr first = expressions.starred(true);
        if (atClauses()) {
            return comprehension(start, Expr.Collector.LIST, null, first, "]");
        }
        List<Expr> items = items(first, "]");
        return new Expr.ListOf(start, lexer.offset(), items);
    }

    private Expr braced(int start) {
        if (lexer.at("}") || lexer.at("**")) {
            return dict(start, new ArrayList<>());
        }
        Expr first = expressions.starred(true);
        if (!(first instanceof Expr.Starred) && lexer.at(":")) {
            Expr value = entryValue(first);
            if (atClauses()) {
                return comprehension(start, Expr.Collector.DICT, first, value, "}");
            }
            return dict(start, new ArrayList<>(List.of(new Expr.Entry(first, value))));
        } else if (atClauses()) {
            return comprehension(start, Expr.Collector.SET, null, first, "}");
        }
        List<Expr> items = items(first, "}");
        return new Expr.SetOf(start, lexer.offset(), items);
    }

    private Expr dict(int start, List<Expr.Entry> entries) {
        while ((entries.isEmpty() || lexer.accept(",")) && !lexer.at("}")) {
            if (lexer.accept("**")) {
                Expr more = expressions.binary(1);
                if (entries.isEmpty() && atClauses()) {
                    throw lexer.error(more, "dict unpacking cannot be used in dict comprehension");
                }
                entries.add(new Expr.Entry(null, more));
            } else {
                Expr key = expressions.expression();
                entries.add(new Expr.Entry(key, entryValue(key)));
            }
        }
        return new Expr.DictOf(
                start,
                close(
                        "}",
                        entries.isEmpty()
                                ? null
                                : entries.get(entries.size() - 1).value()),
                entries);
    }

    private Expr entryValue(Expr key) {
        if (!lexer.accept(":")) {
            throw lexer.error(key, "':' expected after dictionary key");
        } else if (lexer.at("*")) {
            throw lexer.error(lexer.peek(), "cannot use a starred expression in a dictionary value");
        } else if (lexer.at("}") || lexer.at(",")) {
            throw lexer.error(lexer.peek(), "expression expected after dictionary key and ':'");
        }
        return expressions.expression();
    }

    private List<Expr> items(Expr first, String closer) {
        List<Expr> items = new ArrayList<>(List.of(first));
        while (lexer.accept(",") && !lexer.at(closer)) {
            items.add(expressions.starred(true));
        }
        if (lexer.at("for") && !closer.equals(")")) {
            throw lexer.error(
                    first.start(), lexer.offset(), "did you forget parentheses around the comprehension target?");
        }
        close(closer, items.get(items.size() - 1));
        return items;
    }

    /** Takes a closing bracket and gives its end. */
    private int close(String closer, @Nullable Expr last) {
        if (last != null && !lexer.at(closer) && expressions.atExpression()) {
            throw lexer.error(last.start(), lexer.peek().end(), "invalid syntax. Perhaps you forgot a comma?");
        }
        return lexer.expect(closer).end();
    }

    private boolean atClauses() {
        if (lexer.at("async")) {
            throw lexer.unsupported(lexer.peek(), "async is not supported");
        }
        return lexer.at("for");
    }

    Expr comprehension(int start, Expr.Collector collector, @Nullable Expr key, Expr item, @Nullable String closer) {
        if (item instanceof Expr.Starred) {
            throw lexer.error(item, "iterable unpacking cannot be used in comprehension");
        }
        List<Expr.Clause> clauses = new ArrayList<>();
        while (atClauses()) {
            lexer.take();
            Expr target = expressions.loopTarget();
            lexer.expect("in");
            Expr iterable = expressions.disjunction();
            List<Expr> conditions = new ArrayList<>();
            while (lexer.accept("if")) {
                conditions.add(expressions.disjunction());
            }
            clauses.add(new Expr.Clause(target, iterable, conditions));
        }
        return new Expr.Comprehension(
                start, closer == null ? lexer.offset() : close(closer, null), collector, key, item, clauses);
    }

    private Expr call(int start, Expr function) {
        List<Expr> arguments = new ArrayList<>();
        List<Expr.Keyword> keywords = new ArrayList<>();
        Expr last = null;
        while ((last == null || lexer.accept(",")) && !lexer.at(")")) {
            if (lexer.at("**") || lexer.atNameBefore("=")) {
                keywords.add(keyword(keywords));
                last = keywords.get(keywords.size() - 1).value();
            } else {
                last = positional(keywords, last == null);
                arguments.add(last);
            }
        }
        return new Expr.Call(start, close(")", last), function, arguments, keywords);
    }

    private Expr.Keyword keyword(List<Expr.Keyword> earlier) {
        Token first = lexer.take();
        if (first.is("**")) {
            return new Expr.Keyword(null, expressions.expression());
        }
        for (Expr.Keyword keyword : earlier) {
            if (first.text().equals(keyword.name())) {
                throw lexer.error(first, "keyword argument repeated: " + first.text());
            }
        }
        lexer.take();
        return new Expr.Keyword(first.text(), expressions.expression());
    }

    private Expr positional(List<Expr.Keyword> keywords, boolean first) {
        int start = lexer.peek().start();
        boolean starred = lexer.accept("*");
        Expr value = starred ? expressions.expression() : expressions.named();
        value = starred ? new Expr.Starred(start, lexer.offset(), value) : value;
        if (atClauses()) {
            value = comprehension(start, Expr.Collector.GENERATOR, null, value, null);
            if (!first || lexer.at(",")) {
                throw lexer.error(value, "Generator expression must be parenthesized");
            }
        } else if (lexer.at("=")) {
            if (value instanceof Expr.Literal && Keywords.ALL.contains(Targets.describe(value))) {
                throw lexer.error(value, "cannot assign to " + Targets.describe(value));
            }
            throw lexer.error(value, "expression cannot contain assignment, perhaps you meant \"==\"?");
        }
        for (Expr.Keyword keyword : keywords) {
            if (keyword.name() == null) {
                throw lexer.error(
                        value,
                        (starred ? "iterable argument unpacking" : "positional argument")
                                + " follows keyword argument unpacking");
            }
        }
        if (!starred && !keywords.isEmpty()) {
            throw lexer.error(value, "positional argument follows keyword argument");
        }
        return value;
    }

    private Expr subscripts() {
        int start = lexer.peek().start();
        Expr first = subscript();
        if (!lexer.at(",") && !(first instanceof Expr.Starred)) {
            return first;
        }
        List<Expr> items = new ArrayList<>(List.of(first));
        while (lexer.accept(",") && !lexer.at("]")) {
            items.add(subscript());
        }
        return new Expr.TupleOf(start, lexer.offset(), items);
    }

    private Expr subscript() {
        int start = lexer.peek().start();
        Expr from = lexer.at(":") ? null : expressions.starred(true);
        if (from != null && (from instanceof Expr.Starred || !lexer.at(":"))) {
            return from;
        }
        lexer.take();
        Expr to = optionalBound();
        Expr step = lexer.accept(":") ? optionalBound() : null;
        return new Expr.Slice(start, lexer.offset(), from, to, step);
    }

    private @Nullable Expr optionalBound() {
        return expressions.atExpression() ? expressions.expression() : null;
    }
}
