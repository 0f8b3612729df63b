package dev.jysh.shell.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A redirection.
 *
 * @param variable the name in {@code {name}>file}, which is given a free descriptor
 */
public record Redirect(
        int descriptor,
        @Nullable String variable,
        Kind kind,
        Word target,
        @Nullable HereDocument document) {
    /** The operators, each before any that it starts with. */
    public enum Kind {
        HERE_STRING("<<<"),
        HERE_DOCUMENT_TABS("<<-"),
        HERE_DOCUMENT("<<"),
        READ_WRITE("<>"),
        COPY_INPUT("<&"),
        READ("<"),
        APPEND_BOTH("&>>"),
        WRITE_BOTH("&>"),
        APPEND(">>"),
        OVERWRITE(">|"),
        COPY_OUTPUT(">&"),
        WRITE(">");

        final String operator;

        Kind(String operator) {
            this.operator = operator;
        }

        public String operator() {
            return operator;
        }
    }
}
