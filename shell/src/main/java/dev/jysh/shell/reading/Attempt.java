package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.Span;
import dev.jysh.shell.syntax.SyntaxFault;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One try at reading text as sh.
 *
 * @param commands null if it failed
 * @param fault null if it succeeded
 * @param open whether a here-document or a backslash at the end waits for more lines
 */
record Attempt(
        Extent extent,
        int start,
        int end,
        @Nullable CommandList commands,
        @Nullable SyntaxError fault,
        List<Span> spans,
        boolean hasDocument,
        boolean open) {
    /** How far to read. */
    enum Extent {
        STATEMENT,
        LINE,
        SUBSTITUTION,
        ALL
    }

    static Attempt read(Source source, int start, Extent extent, Predicate<String> takesRawLine) {
        String text = source.text();
        int lineStart = source.lineStart(start);
        int indentEnd = lineStart;
        while (indentEnd < start && (text.charAt(indentEnd) == ' ' || text.charAt(indentEnd) == '\t')) {
            indentEnd++;
        }
        CommandParser parser = new CommandParser(text, start, text.substring(lineStart, indentEnd), takesRawLine);
        CommandList commands = null;
        SyntaxError fault = null;
        try {
            commands = switch (extent) {
                case STATEMENT -> parser.statement();
                case LINE -> parser.line();
                case SUBSTITUTION -> parser.parenthesized("$(");
                case ALL -> parser.script();
            };
        } catch (SyntaxFault e) {
            fault = new SyntaxError(source, e.offset(), e.getMessage(), e.incomplete());
        }
        return new Attempt(
                extent,
                start,
                parser.offset(),
                commands,
                fault,
                parser.spans(),
                parser.hasDocument(),
                parser.leftOpen());
    }

    CommandList commandsOrThrow() {
        if (commands == null) {
            throw Objects.requireNonNull(fault);
        }
        return commands;
    }
}
