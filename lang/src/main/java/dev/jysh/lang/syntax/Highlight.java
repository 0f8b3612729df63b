package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** A piece of code to colour, cut by the same lexer that the parser uses. */
public record Highlight(Kind kind, int start, int end) implements Located {
    /** What the piece is. */
    public enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        /** Perhaps one that is not closed yet. */
        STRING,
        OPERATOR,
        COMMENT,
        /** Something that cannot stand in code. */
        ERROR
    }

    /** The pieces of a range of any text, in order; blanks belong to none. It never fails. */
    public static List<Highlight> of(String text, int start, int end) {
        Lexer lexer = new Lexer(new Source("", text), start, end, false);
        List<Highlight> pieces = new ArrayList<>();
        for (int at = start; at < end; ) {
            char c = text.charAt(at);
            if (" \t\f\r\n\\".indexOf(c) >= 0) {
                at++;
            } else {
                pieces.add(piece(lexer, at, end));
                at = pieces.get(pieces.size() - 1).end;
            }
        }
        return pieces;
    }

    private static Highlight piece(Lexer lexer, int at, int limit) {
        String text = lexer.source().text();
        if (text.charAt(at) == '#') {
            return new Highlight(
                    Kind.COMMENT, at, Math.min(limit, lexer.source().lineEnd(at)));
        } else if (")]}".indexOf(text.charAt(at)) >= 0) {
            return new Highlight(Kind.OPERATOR, at, at + 1);
        }
        try {
            lexer.restartAt(at);
            Token token = lexer.peek();
            return new Highlight(Kind.valueOf(token.kind().name()), at, token.end());
        } catch (SyntaxError fault) {
            if (fault.getMessage().startsWith("unterminated")) {
                return new Highlight(
                        Kind.STRING,
                        at,
                        fault.incomplete()
                                ? limit
                                : Math.min(limit, lexer.source().lineEnd(at)));
            }
            return new Highlight(
                    Kind.ERROR, at, Keywords.endOfName(text, Math.min(limit, text.offsetByCodePoints(at, 1)), limit));
        }
    }
}
