package dev.jysh.shell.syntax;

/**
 * A stretch of input and what it is, for highlighting and completing. Spans nest: a word holds its strings and
 * variables, and the words of a {@code $(…)} within it.
 *
 * @param command for a word, the offset at which its simple command starts; otherwise -1
 */
public record Span(Kind kind, int start, int end, int command) {
    /** What a span can be. The first four are whole words. */
    public enum Kind {
        COMMAND,
        ARGUMENT,
        ASSIGNMENT,
        REDIRECT_TARGET,
        KEYWORD,
        OPERATOR,
        STRING,
        VARIABLE,
        COMMENT,
        /** {@code !!} or {@code !$} in an argument. */
        HISTORY,
        /** A chain of methods as a pipeline stage. */
        METHODS,
        /** The rest of the line after a magic that takes it as typed. */
        RAW_LINE
    }
}
