package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a run of adjacent string tokens: their escapes, and the fields of f-strings. */
final class StringLiteral {
    private static final String ESCAPES = "\\'\"abfnrtv";
    private static final String ESCAPED = "\\'\"\007\b\f\n\r\t\013";

    private final Lexer lexer;
    private final @Nullable Dialect dialect;
    private final String text;
    private int at;
    private int opening;
    private int limit;
    private boolean raw;

    StringLiteral(Lexer lexer, @Nullable Dialect dialect) {
        this.lexer = lexer;
        this.dialect = dialect;
        text = lexer.source().text();
    }

    Expr read() {
        int start = lexer.peek().start();
        Parts parts = new Parts(start);
        boolean formatted = false;
        while (lexer.peek().kind() == Token.Kind.STRING) {
            Token token = lexer.take();
            String prefix = token.text();
            if (prefix.contains("b")) {
                throw lexer.unsupported(token, "bytes are not supported; a str keeps bytes that are not UTF-8");
            }
            int quotes = Lexer.quoteAt(text, token.start() + prefix.length()).length();
            at = token.start() + prefix.length() + quotes;
            opening = at;
            limit = token.end() - quotes;
            raw = prefix.contains("r");
            if (prefix.contains("f")) {
                formatted = true;
                template(parts, 0);
            }
            while (at < limit) {
                character(parts.literal);
            }
        }
        return formatted
                ? parts.finish(lexer.offset())
                : new Expr.Literal(start, lexer.offset(), parts.literal.toString());
    }

    /** The pieces of an f-string so far. */
    private static final class Parts {
        final int start;
        final List<Expr> done = new ArrayList<>();
        final StringBuilder literal = new StringBuilder();

        Parts(int start) {
            this.start = start;
        }

        void flush(int end) {
            if (!literal.isEmpty()) {
                done.add(new Expr.Literal(start, end, literal.toString()));
                literal.setLength(0);
            }
        }

        Expr finish(int end) {
            flush(end);
            return new Expr.FormatString(start, end, done);
        }
    }

    private void character(StringBuilder out) {
        char c = text.charAt(at++);
        if (c == '\r' && peek() == '\n') {
            return;
        } else if (c != '\\' || at == limit) {
            out.append(c);
        } else if (raw) {
            out.append(c).append(peek() == '\\' ? text.substring(at, ++at) : "");
        } else {
            escape(out);
        }
    }

    private void escape(StringBuilder out) {
        int start = at - 1;
        at += text.startsWith("\r\n", at) ? 1 : 0;
        char c = text.charAt(at++);
        switch (c) {
            case '\n' -> {}
            case 'x' -> out.appendCodePoint(hexadecimal(start, "\\xXX"));
            case 'u' -> out.appendCodePoint(hexadecimal(start, "\\uXXXX"));
            case 'U' -> out.appendCodePoint(hexadecimal(start, "\\UXXXXXXXX"));
            case 'N' -> out.appendCodePoint(named(start));
            case '0', '1', '2', '3', '4', '5', '6', '7' -> {
                while (at < start + 4 && peek() >= '0' && peek() <= '7') {
                    at++;
                }
                out.append((char) Integer.parseInt(text, start + 1, at, 8));
            }
            default -> {
                int known = ESCAPES.indexOf(c);
                out.append(known < 0 ? '\\' : ESCAPED.charAt(known));
                at -= known < 0 ? 1 : 0;
            }
        }
    }

    private int hexadecimal(int start, String form) {
        while (at < start + form.length()) {
            if (peek() >= 0x80 || Character.digit(peek(), 16) < 0) {
                throw badEscape(start, "truncated " + form + " escape");
            }
            at++;
        }
        long code = Long.parseLong(text, start + 2, at, 16);
        if (code > Character.MAX_CODE_POINT) {
            throw badEscape(start, "illegal Unicode character");
        }
        return (int) code;
    }

    private int named(int start) {
        int close = text.indexOf('}', at);
        if (peek() != '{' || close < 0 || close >= limit) {
            throw badEscape(start, "malformed \\N character escape");
        }
        at = close + 1;
        try {
            return Character.codePointOf(text.substring(start + 3, close));
        } catch (IllegalArgumentException unknown) {
            throw badEscape(start, "unknown Unicode character name");
        }
    }

    private SyntaxError badEscape(int start, String reason) {
        return lexer.error(
                start,
                at,
                "(unicode error) 'unicodeescape' codec can't decode bytes in position " + (start - opening) + "-"
                        + (at - 1 - opening) + ": " + reason);
    }

    /** Literal text and fields, up to the end or, in a format spec, up to its closing brace. */
    private void template(Parts parts, int depth) {
        while (at < limit) {
            char c = peek();
            if (c != '{' && c != '}') {
                character(parts.literal);
            } else if (depth == 0 && at + 1 < limit && text.charAt(at + 1) == c) {
                parts.literal.append(c);
                at += 2;
            } else if (c == '{') {
                field(parts, depth);
            } else if (depth == 0) {
                throw error("single '}' is not allowed");
            } else {
                return;
            }
        }
    }

    private void field(Parts parts, int depth) {
        if (depth >= 2) {
            throw error("expressions nested too deeply");
        }
        int start = at++;
        skipExpression();
        Expr value = expression(start + 1, at);
        boolean echoed = peek() == '=';
        if (echoed) {
            do {
                at++;
            } while (Character.isWhitespace(peek()));
            parts.literal.append(text, start + 1, at);
        }
        char conversion = conversion();
        Expr spec = null;
        if (peek() == ':') {
            Parts inner = new Parts(++at);
            template(inner, depth + 1);
            spec = inner.finish(at);
        }
        if (peek() != '}') {
            throw error("expecting '}'");
        }
        parts.flush(start);
        parts.done.add(
                new Expr.Field(start, ++at, value, echoed && conversion == 0 && spec == null ? 'r' : conversion, spec));
    }

    private char conversion() {
        if (peek() != '!') {
            return 0;
        }
        at++;
        if ("sra".indexOf(peek()) < 0) {
            throw error(at == limit ? "expecting '}'" : "invalid conversion character: expected 's', 'r', or 'a'");
        }
        return text.charAt(at++);
    }

    private void skipExpression() {
        for (int open = 0; at < limit; at++) {
            char c = peek();
            if (c == '\'' || c == '"') {
                String quote = Lexer.quoteAt(text, at);
                int close = text.indexOf(quote, at + quote.length());
                if (close < 0 || close + quote.length() > limit) {
                    throw error("unterminated string");
                }
                at = close + quote.length() - 1;
            } else if (c == '#') {
                throw lexer.error(at, at, "f-string expression part cannot include '#'");
            } else if ("([{".indexOf(c) >= 0) {
                open++;
            } else if (open > 0) {
                open -= ")]}".indexOf(c) >= 0 ? 1 : 0;
            } else if ("!=<>".indexOf(c) >= 0 && text.startsWith("=", at + 1)) {
                at++;
            } else if ("!:=}".indexOf(c) >= 0) {
                return;
            }
        }
        throw error("expecting '}'");
    }

    private Expr expression(int start, int end) {
        if (text.substring(start, end).isBlank()) {
            throw error(peek() == '}' ? "empty expression not allowed" : "expression required before '" + peek() + "'");
        }
        try {
            return new ExpressionParser(new Lexer(lexer.source(), start, end, true), dialect).whole();
        } catch (SyntaxError inner) {
            throw new SyntaxError(
                    inner.source(),
                    inner.kind(),
                    inner.offset(),
                    inner.end(),
                    "f-string: " + inner.getMessage(),
                    false);
        }
    }

    private char peek() {
        return at < limit ? text.charAt(at) : '\0';
    }

    private SyntaxError error(String reason) {
        return lexer.error(at, at, "f-string: " + reason);
    }
}
