package dev.jysh.lang.syntax;

import org.jspecify.annotations.Nullable;

/** One parameter of a {@code def} or a {@code lambda}. */
public record Parameter(
        int start,
        int end,
        String name,
        Kind kind,
        @Nullable Expr annotation,
        @Nullable Expr defaultValue) implements Located {
    /** How an argument can reach the parameter, in the order in which the kinds are written. */
    public enum Kind {
        POSITIONAL_ONLY,
        ORDINARY,
        REST,
        KEYWORD_ONLY,
        KEYWORD_REST
    }
}
