package dev.jysh.shell.tab;

import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.Span;
import dev.jysh.shell.syntax.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the command parser sees at the end of a line that is cut at the cursor.
 *
 * @param start where the word, variable, chain of methods or raw line at the cursor starts
 * @param before the words of the same command before it, as typed
 * @param word for a variable, the site of the word that it stands in
 */
record CommandSite(
        Span.Kind kind,
        int start,
        List<String> before,
        @Nullable CommandSite word) {
    /** Stands for what is yet to be typed, so that there is a word at the cursor even after a space. */
    private static final String NEXT = "x";

    /** Null in a comment or a here-document, and after a fault. */
    static @Nullable CommandSite at(String text, int from, Predicate<String> takesRawLine) {
        CommandParser parser = new CommandParser(text + NEXT, from, "", takesRawLine);
        try {
            parser.script();
        } catch (SyntaxFault fault) {
            if (fault.incomplete() && text.startsWith("`", fault.offset())) {
                return at(text, fault.offset() + 1, takesRawLine);
            }
        }
        Span word = null;
        Span variable = null;
        // Inner spans end first, so they come first.
        for (Span span : parser.spans()) {
            if (word == null && span.end() > text.length()) {
                switch (span.kind()) {
                    case COMMENT -> {
                        return null;
                    }
                    case VARIABLE -> variable = variable == null ? span : variable;
                    case STRING, HISTORY, KEYWORD, OPERATOR -> {}
                    default -> word = span;
                }
            }
        }
        if (word == null) {
            return null;
        }
        CommandSite site = new CommandSite(word.kind(), word.start(), before(text, word, parser.spans()), null);
        return variable == null ? site : new CommandSite(Span.Kind.VARIABLE, variable.start(), List.of(), site);
    }

    private static List<String> before(String text, Span word, List<Span> spans) {
        List<String> words = new ArrayList<>();
        for (Span span : spans) {
            boolean names = word.kind() == Span.Kind.RAW_LINE && span.end() == word.start();
            boolean shares = word.command() >= 0 && span.command() == word.command() && span.end() <= word.start();
            if ((names || shares) && (span.kind() == Span.Kind.COMMAND || span.kind() == Span.Kind.ARGUMENT)) {
                words.add(text.substring(span.start(), span.end()));
            }
        }
        return words;
    }
}
