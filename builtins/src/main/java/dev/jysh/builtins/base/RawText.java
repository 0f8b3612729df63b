package dev.jysh.builtins.base;

import dev.jysh.lang.syntax.Highlight;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.syntax.Quoting;
import java.util.List;

/** A magic's raw line, cut where a pipe, a redirection or another command follows its own text. */
public record RawText(String own, String tail) {
    private static final List<String> OPERATORS = List.of("|", ">", ">>", ";", "&");

    /** Cuts code at the first of sh's operators outside strings and brackets; a lambda takes all the rest. */
    public static RawText ofCode(String text) {
        int depth = 0;
        for (Highlight piece : Highlight.of(text, 0, text.length())) {
            String token = text.substring(piece.start(), piece.end());
            if (token.equals("lambda")) {
                break;
            } else if (depth == 0 && OPERATORS.contains(token)) {
                return new RawText(text.substring(0, piece.start()), text.substring(piece.start()));
            }
            depth += "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
        }
        return new RawText(text, "");
    }

    public boolean hasTail() {
        return !tail.isEmpty();
    }

    /** Calls the magic again with its own text. After {@code command} a line is words, so the shell sees the tail. */
    public int run(Invocation call, String magic) {
        return call.runner().system("command " + magic + " " + Quoting.always(own.strip()) + " " + tail);
    }
}
