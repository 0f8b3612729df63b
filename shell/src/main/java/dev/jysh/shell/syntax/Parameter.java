package dev.jysh.shell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of sh's {@code ${…}} forms (POSIX 2.6.2, with bash's additions).
 *
 * @param subscript the text between brackets after the name, if any
 * @param operator as typed, such as {@code :-} or {@code ##}; empty for none, {@link #LENGTH} for {@code ${#name}}
 * @param second the replacement of {@code /}, or the length of {@code :}
 */
public record Parameter(
        String name,
        @Nullable String subscript,
        String operator,
        List<Part> operand,
        @Nullable List<Part> second) {
    public static final String LENGTH = "length";
}
