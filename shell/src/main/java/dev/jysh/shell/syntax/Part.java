package dev.jysh.shell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a word. */
public sealed interface Part {
    /** Characters that stand for themselves. Unquoted ones may still be a glob, a brace list or a tilde. */
    record Text(String text, boolean quoted) implements Part {}

    /** What stands between double quotes. */
    record Quoted(List<Part> parts) implements Part {}

    /** {@code $name}, {@code $1} or {@code $?}, with whatever follows that may reach into the value. */
    record Variable(String name, List<Accessor> accessors) implements Part {}

    /** {@code $$name}. */
    record EnvironmentValue(String name) implements Part {}

    /**
     * {@code ${…}}, which is code or one of sh's forms.
     *
     * @param form the sh reading, if the text has one that jysh expands itself
     */
    record Braced(String source, @Nullable Parameter form) implements Part {}

    /** {@code $(…)} or backticks. */
    record Substitution(CommandList body) implements Part {}

    /** {@code $((…))}. */
    record Arithmetic(List<Part> expression) implements Part {}

    /** {@code <(…)}, or {@code >(…)} if the command that gets the file name writes to it. */
    record ProcessFile(CommandList body, boolean written) implements Part {}

    /**
     * {@code .attr}, {@code .method(…)} or {@code [index]} after a variable.
     *
     * @param attribute the name after the dot; null for an index
     * @param plain what the same characters are if the value has no such thing
     */
    record Accessor(String source, @Nullable String attribute, boolean called, List<Part> plain) {}
}
