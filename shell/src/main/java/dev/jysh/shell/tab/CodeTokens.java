package dev.jysh.shell.tab;

import dev.jysh.lang.syntax.Highlight;
import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.SyntaxFault;
import java.util.ArrayList;
import java.util.List;

/** The tokens of code from a statement's start to the cursor. A whole {@code $(…)} is one. */
final class CodeTokens {
    private final String text;
    private final List<Highlight> tokens = new ArrayList<>();
    private int command = -1;

    CodeTokens(String text, int start) {
        this.text = text;
        for (int at = start; at >= 0; ) {
            at = readFrom(at);
        }
    }

    /** Gives the offset at which code goes on after a capture, or -1. */
    private int readFrom(int start) {
        for (Highlight token : Highlight.of(text, start, text.length())) {
            int at = token.start();
            boolean assigned = is(tokens.size() - 1, "=") && enclosing(tokens.size()) < 0;
            if (assigned && (text.startsWith("!", at) || text.startsWith("%", at))) {
                command = at;
                return -1;
            } else if (text.startsWith("$(", at)) {
                CommandParser parser = new CommandParser(text, at, "", name -> false);
                try {
                    parser.parenthesized("$(");
                } catch (SyntaxFault unclosed) {
                    command = at + 2;
                    return -1;
                }
                tokens.add(new Highlight(Highlight.Kind.ERROR, at, parser.offset()));
                return parser.offset();
            }
            tokens.add(token);
        }
        return -1;
    }

    /** Where the command that the cursor is in starts, with its {@code !} or {@code %}; -1 if it is in code. */
    int command() {
        return command;
    }

    int size() {
        return tokens.size();
    }

    /** Empty where there is no such token. */
    String text(int index) {
        return index < 0 || index >= size()
                ? ""
                : text.substring(start(index), tokens.get(index).end());
    }

    int start(int index) {
        return tokens.get(index).start();
    }

    boolean is(int index, String token) {
        return text(index).equals(token);
    }

    boolean is(int index, Highlight.Kind kind) {
        return index >= 0 && index < size() && tokens.get(index).kind() == kind;
    }

    /** Whether the last token is of a kind and reaches the cursor. */
    boolean endsIn(Highlight.Kind kind) {
        return is(size() - 1, kind) && tokens.get(size() - 1).end() == text.length();
    }

    /** Whether a token can end an operand, so that a bracket after it is a call or an index. */
    boolean endsOperand(int index) {
        return is(index, Highlight.Kind.NAME)
                || is(index, Highlight.Kind.STRING)
                || text(index).endsWith(")")
                || is(index, "]");
    }

    /** The bracket that is open at a token, or that the token closes; -1 if there is none. */
    int enclosing(int index) {
        int depth = 0;
        for (int at = index - 1; at >= 0; at--) {
            if (is(at, ")") || is(at, "]") || is(at, "}")) {
                depth++;
            } else if ((is(at, "(") || is(at, "[") || is(at, "{")) && depth-- == 0) {
                return at;
            }
        }
        return -1;
    }
}
