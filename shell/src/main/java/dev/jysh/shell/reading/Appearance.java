package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.Keywords;
import dev.jysh.shell.syntax.Brackets;
import dev.jysh.shell.syntax.Names;
import java.util.List;
import java.util.Set;

/** Guesses what was meant by text that is not valid code, to pick the error that helps. */
final class Appearance {
    private static final Set<String> SHARED_KEYWORDS =
            Set.of("if", "for", "while", "in", "else", "elif", "break", "continue", "return");
    private static final List<String> ASSIGNING =
            List.of("= ", "+= ", "-= ", "*= ", "/= ", "//= ", "%= ", "|= ", "&= ", "== ");

    private Appearance() {}

    /** Whether it starts as only code does: with a keyword, a call, or an assignment with a space before the sign. */
    static boolean isCode(String text) {
        String name = Statement.nameAt(text, 0);
        int newline = text.indexOf('\n');
        String line = (newline < 0 ? text : text.substring(0, newline)).stripTrailing();
        if (Keywords.ALL.contains(name)
                && (line.length() == name.length() || " :(".indexOf(line.charAt(name.length())) >= 0)) {
            return !SHARED_KEYWORDS.contains(name) || (endsInColon(line) && !line.startsWith("while :"));
        }
        if (name.equals("b") && (line.startsWith("'", 1) || line.startsWith("\"", 1))) {
            return true;
        }
        int at = 0;
        while (at < line.length()
                && (Character.isLetterOrDigit(line.charAt(at)) || "_.".indexOf(line.charAt(at)) >= 0)) {
            at++;
        }
        if (line.startsWith("(", at) && at > 0) {
            return !line.substring(at + 1).strip().startsWith(")") || !line.contains("{");
        }
        return !name.isEmpty() && assigns(line + " ", at);
    }

    /** Whether a line starts as a decorator, a list or a dict does. sh's brackets and braces have a blank after them. */
    static boolean opensCode(String line) {
        int at = 0;
        while (at < line.length() && "[{".indexOf(line.charAt(at)) >= 0) {
            at++;
        }
        return line.startsWith("@") || (at > 0 && at < line.length() && !Character.isWhitespace(line.charAt(at)));
    }

    /** Whether a colon ends the line, or stands before its comment. */
    private static boolean endsInColon(String line) {
        int comment = line.indexOf(" #");
        return line.endsWith(":")
                || (comment > 0 && line.substring(0, comment).stripTrailing().endsWith(":"));
    }

    /** Whether a string literal may be sh's quoted words, as {@code "$tool"} and {@code "cc" "-c"} are. */
    static boolean isQuotedCommand(String literal) {
        return literal.startsWith("\"$")
                || (literal.startsWith("\"") && literal.contains("$") && !literal.contains(" "))
                || literal.contains("\" \"")
                || literal.contains("' '");
    }

    /** Whether only targets stand between an offset and an assignment's sign. */
    private static boolean assigns(String line, int from) {
        int at = from;
        while (line.startsWith("[", at) || line.startsWith(",", at)) {
            int end = line.charAt(at) == '[' ? Brackets.end(line, at) : at + (line.startsWith(", ", at) ? 2 : 1);
            if (end < 0) {
                return true;
            }
            at = Names.end(line, end);
        }
        for (String sign : ASSIGNING) {
            if (line.startsWith(" " + sign, at)) {
                return true;
            }
        }
        return false;
    }
}
