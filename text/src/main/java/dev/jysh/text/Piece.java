package dev.jysh.text;

import java.util.List;

/** A part of a pattern in Java's syntax, with the least and most code points that it can match. */
record Piece(String java, long least, long most, Kind kind) {
    static final long UNBOUNDED = Integer.MAX_VALUE;

    /** Only an atom can be repeated. */
    enum Kind {
        ATOM,
        ANCHOR,
        REPEAT
    }

    static Piece atom(String java, long least, long most) {
        return new Piece(java, Math.min(least, UNBOUNDED), Math.min(most, UNBOUNDED), Kind.ATOM);
    }

    static Piece anchor(String java) {
        return new Piece(java, 0, 0, Kind.ANCHOR);
    }

    static Piece character(int c) {
        return atom(PatternSource.quote(c), 1, 1);
    }

    static Piece either(Piece a, String between, Piece b) {
        return atom(a.java + between + b.java, Math.min(a.least, b.least), Math.max(a.most, b.most));
    }

    static Piece joined(List<Piece> pieces) {
        StringBuilder java = new StringBuilder();
        long least = 0;
        long most = 0;
        for (Piece piece : pieces) {
            java.append(piece.java);
            least += piece.least;
            most += piece.most;
        }
        return new Piece(java.toString(), least, most, Kind.ATOM);
    }

    Piece within(String opening) {
        return atom(opening + java + ")", least, most);
    }

    /** This piece under a quantifier that allows from {@code fewest} to {@code mostTimes} repetitions. */
    Piece repeated(String quantifier, long fewest, long mostTimes) {
        return new Piece(
                java + quantifier,
                Math.min(least * fewest, UNBOUNDED),
                Math.min(most * mostTimes, UNBOUNDED),
                Kind.REPEAT);
    }
}
