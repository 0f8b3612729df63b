package dev.jysh.console.session;

import dev.jysh.shell.reading.Outline;
import dev.jysh.shell.syntax.Names;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Works out the indentation of the line after a text, for code and for sh alike. */
final class Indenter {
    private static final String STEP = "    ";
    private static final List<String> OPENING_WORDS = List.of("do", "then", "else");
    private static final List<String> LEAVING_WORDS = List.of("pass", "return", "break", "continue", "raise");

    private final String code;

    /** Strings and comments, as the tokens mark them, play no part. */
    Indenter(String text, List<Outline.Token> tokens) {
        char[] chars = text.toCharArray();
        for (Outline.Token token : tokens) {
            if (token.kind() == Outline.Kind.STRING || token.kind() == Outline.Kind.COMMENT) {
                int end = Math.min(token.end(), chars.length);
                Arrays.fill(chars, Math.min(token.start(), end), end, token.kind() == Outline.Kind.STRING ? '"' : ' ');
            }
        }
        code = new String(chars);
    }

    /** @param mayLeave whether a {@code return} or its like ends the block; in sh, a closing word does that */
    String next(boolean mayLeave) {
        String statement = code.substring(statementStart());
        String words = statement.strip();
        String indent = statement.substring(0, words.isEmpty() ? statement.length() : statement.indexOf(words));
        String lastWord = words.substring(Math.max(words.lastIndexOf(' '), words.lastIndexOf(';')) + 1);
        String firstWord = words.substring(0, Names.end(words, 0));
        boolean endsInOpener = !words.isEmpty() && ":([{".indexOf(words.charAt(words.length() - 1)) >= 0;
        boolean startsCase = firstWord.equals("case") && lastWord.equals("in");
        if (endsInOpener || startsCase || OPENING_WORDS.contains(lastWord)) {
            return indent + STEP;
        }
        boolean leaves = mayLeave && LEAVING_WORDS.contains(firstWord) && indent.endsWith(STEP);
        return leaves ? indent.substring(STEP.length()) : indent;
    }

    /** The start of the last line or, if that closes brackets of earlier lines, of the line that opened them. */
    private int statementStart() {
        Deque<Integer> opened = new ArrayDeque<>();
        int start = 0;
        for (int at = 0; at < code.length(); at++) {
            char c = code.charAt(at);
            if (c == '\n') {
                start = at + 1;
            } else if ("([{".indexOf(c) >= 0) {
                opened.push(start);
            } else if (")]}".indexOf(c) >= 0 && !opened.isEmpty()) {
                start = opened.pop();
            }
        }
        return start;
    }
}
