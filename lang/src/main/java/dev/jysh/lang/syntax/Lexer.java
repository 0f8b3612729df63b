package dev.jysh.lang.syntax;

import dev.jysh.lang.format.StringRepr;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts tokens from a range of a source, one at a time and no further than the parser has looked: what follows a
 * statement may be a command line. Indentation is the parser's affair.
 */
final class Lexer {
    private static final int DEEPEST = 200;
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final String SINGLES = "+-*/%@&|^~<>=.,:;()[]{}!$?`";
    private static final Set<String> LONGER = Set.of(
            "**=", "//=", ">>=", "<<=", "...", "**", "//", ">>", "<<", "<=", ">=", "==", "!=", "->", ":=", "+=", "-=",
            "*=", "/=", "%=", "@=", "&=", "|=", "^=");
    private static final Set<String> STRING_PREFIXES = Set.of("r", "u", "f", "b", "rf", "fr", "rb", "br");

    private final Source source;
    private final String text;
    private final int limit;
    private final boolean enclosed;
    private Mark state;

    /** A bracket that is open, inside those before it. */
    record Open(int offset, int depth, @Nullable Open outer) {}

    /** The lexer's whole state: where the last token taken ended, and the brackets that are open there. */
    record Mark(int offset, @Nullable Open open) {}

    private @Nullable Token ahead;

    /** An enclosed range stands in brackets already, so its newlines mean nothing. */
    Lexer(Source source, int start, int limit, boolean enclosed) {
        this.source = source;
        this.text = source.text();
        this.limit = limit;
        this.enclosed = enclosed;
        state = new Mark(start, null);
    }

    Source source() {
        return source;
    }

    /** Where the last token taken ended. */
    int offset() {
        return state.offset;
    }

    boolean inBrackets() {
        return enclosed || state.open != null;
    }

    Mark mark() {
        return state;
    }

    void reset(Mark mark) {
        state = mark;
        ahead = null;
    }

    /** Goes on after text that someone else has read. */
    void skipTo(int offset) {
        reset(new Mark(offset, state.open));
    }

    /** Goes to where a statement starts or ends, outside any bracket. */
    void restartAt(int offset) {
        reset(new Mark(offset, null));
    }

    Token peek() {
        Token token = ahead;
        if (token == null) {
            token = scan(skipBlanks(state.offset));
            ahead = token;
        }
        return token;
    }

    Token take() {
        Token token = peek();
        Open open = state.open;
        if (token.kind() == Token.Kind.OPERATOR && OPENERS.indexOf(token.text().charAt(0)) >= 0) {
            open = new Open(token.start(), open == null ? 1 : open.depth + 1, open);
            if (open.depth > DEEPEST) {
                throw error(token, "too many nested parentheses");
            }
        } else if (token.kind() == Token.Kind.OPERATOR
                && CLOSERS.indexOf(token.text().charAt(0)) >= 0) {
            open = open == null ? null : open.outer;
        }
        reset(new Mark(token.end(), open));
        return token;
    }

    boolean at(String spelling) {
        return peek().is(spelling);
    }

    boolean accept(String spelling) {
        boolean found = at(spelling);
        if (found) {
            take();
        }
        return found;
    }

    Token expect(String spelling) {
        if (!at(spelling)) {
            throw invalid();
        }
        return take();
    }

    Token name() {
        if (peek().kind() != Token.Kind.NAME) {
            throw invalid();
        }
        return take();
    }

    /** Whether a name comes next, followed by this operator. */
    boolean atNameBefore(String operator) {
        Token name = peek();
        if (name.kind() != Token.Kind.NAME) {
            return false;
        }
        int next = skipBlanks(name.end());
        return text.startsWith(operator, next) && scan(next).is(operator);
    }

    SyntaxError invalid() {
        return error(peek(), "invalid syntax");
    }

    SyntaxError error(Located place, String reason) {
        return error(place.start(), place.end(), reason);
    }

    SyntaxError error(int start, int end, String reason) {
        return new SyntaxError(source, SyntaxError.Kind.SYNTAX, start, end, reason, false);
    }

    SyntaxError unsupported(Located place, String reason) {
        return new SyntaxError(source, SyntaxError.Kind.UNSUPPORTED, place.start(), place.end(), reason, false);
    }

    /** Where the next token starts. */
    int skipBlanks(int from) {
        int at = from;
        while (at < limit) {
            char c = text.charAt(at);
            if (c == '#') {
                at = Math.min(limit, source.lineEnd(at));
            } else if (c == ' ' || c == '\t' || c == '\f' || c == '\r' || (c == '\n' && inBrackets())) {
                at++;
            } else if (c == '\\' && text.startsWith("\n", at + 1) && at + 2 < limit) {
                at += 2;
            } else if (c == '\\' && text.startsWith("\r\n", at + 1) && at + 3 < limit) {
                at += 3;
            } else {
                break;
            }
        }
        return at;
    }

    private Token scan(int start) {
        if (start >= limit) {
            Open open = state.open;
            if (open != null) {
                throw new SyntaxError(source, open.offset, "'" + text.charAt(open.offset) + "' was never closed", true);
            }
            return new Token(Token.Kind.END, limit, limit, "", null);
        }
        int c = text.codePointAt(start);
        if (c == '\n') {
            return new Token(Token.Kind.NEWLINE, start, start + 1, "", null);
        } else if (Keywords.startsName(c)) {
            return word(start);
        } else if (NumberLiteral.startsAt(text, start, limit)) {
            return new NumberLiteral(source, start, limit).read();
        } else if (c == '\'' || c == '"') {
            return string(start, start, "");
        } else if (SINGLES.indexOf(c) >= 0) {
            return operator(start);
        }
        throw stray(start, c);
    }

    private Token word(int start) {
        int end = Keywords.endOfName(text, start, limit);
        String word = text.substring(start, end);
        if (end - start <= 2 && end < limit && (text.charAt(end) == '\'' || text.charAt(end) == '"')) {
            String prefix = word.toLowerCase(Locale.ROOT);
            if (STRING_PREFIXES.contains(prefix)) {
                return string(start, end, prefix);
            }
        }
        return Keywords.ALL.contains(word)
                ? new Token(Token.Kind.KEYWORD, start, end, word, null)
                : new Token(Token.Kind.NAME, start, end, normalized(word), null);
    }

    private static String normalized(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80) {
                return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC);
            }
        }
        return name;
    }

    private Token string(int start, int opening, String prefix) {
        String quote = quoteAt(text, opening);
        int at = opening + quote.length();
        while (at < limit && !text.startsWith(quote, at) && (quote.length() == 3 || text.charAt(at) != '\n')) {
            at += text.charAt(at) != '\\' ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
        }
        if (at + quote.length() <= limit && text.startsWith(quote, at)) {
            return new Token(Token.Kind.STRING, start, at + quote.length(), prefix, null);
        }
        boolean continued = at > limit || (at == limit && text.startsWith("\\\n", limit - 2));
        String kind = quote.length() == 3 ? "triple-quoted string" : "string";
        throw new SyntaxError(
                source,
                start,
                "unterminated " + kind + " literal (detected at line " + source.line(Math.min(at, limit - 1)) + ")",
                quote.length() == 3 || continued);
    }

    /** The one or three quotes that open a string. */
    static String quoteAt(String text, int offset) {
        String triple = text.charAt(offset) == '"' ? "\"\"\"" : "'''";
        return text.startsWith(triple, offset) ? triple : triple.substring(2);
    }

    private Token operator(int start) {
        int end = Math.min(start + 3, limit);
        while (end > start + 1 && !LONGER.contains(text.substring(start, end))) {
            end--;
        }
        int closer = CLOSERS.indexOf(text.charAt(start));
        Open open = state.open;
        if (closer >= 0 && open == null) {
            throw error(start, end, "unmatched '" + text.charAt(start) + "'");
        } else if (closer >= 0 && open != null && text.charAt(open.offset) != OPENERS.charAt(closer)) {
            int line = source.line(open.offset);
            throw error(
                    start,
                    end,
                    "closing parenthesis '" + text.charAt(start) + "' does not match opening parenthesis '"
                            + text.charAt(open.offset) + "'" + (line == source.line(start) ? "" : " on line " + line));
        }
        return new Token(Token.Kind.OPERATOR, start, end, text.substring(start, end), null);
    }

    private SyntaxError stray(int at, int c) {
        if (c == '\\') {
            String rest = text.substring(at + 1, limit);
            return rest.isEmpty() || rest.equals("\n") || rest.equals("\r\n")
                    ? new SyntaxError(source, at, "unexpected EOF while parsing", true)
                    : error(at + 1, at + 1, "unexpected character after line continuation character");
        }
        String code = String.format(Locale.ROOT, "U+%04X", c);
        String reason = StringRepr.isPrintable(c)
                ? "invalid character '" + Character.toString(c) + "' (" + code + ")"
                : "invalid non-printable character " + code;
        return error(at, at + Character.charCount(c), reason + pastedLookalike(c));
    }

    private static String pastedLookalike(int c) {
        return switch (c) {
            case 0x2018, 0x2019 -> ": a curly quote; type ' instead";
            case 0x201C, 0x201D -> ": a curly quote; type \" instead";
            case 0xA0, 0x202F -> ": a no-break space; type a plain space instead";
            case 0x2013, 0x2014, 0x2212 -> ": a dash; type - instead";
            default -> "";
        };
    }
}
