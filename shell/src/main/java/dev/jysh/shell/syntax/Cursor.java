package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A position in the text, and what the readers that share it have noted on the way. */
final class Cursor {
    static final int END = -1;
    private static final int MAX_DEPTH = 200;

    final String text;
    final List<Span> spans = new ArrayList<>();
    final List<HereDocument> documents = new ArrayList<>();
    final List<Excerpt.Reference> references = new ArrayList<>();
    final List<Integer> functions = new ArrayList<>();
    final Predicate<String> takesRawLine;

    /** The indentation of the block of code that the command stands in. */
    final String indent;

    int at;

    /** Counts syntax that only bash expands; a command that raised it goes to the bridge. */
    int bashOnly;

    private int documentsRead;
    private int depth;

    Cursor(String text, int at, String indent, Predicate<String> takesRawLine) {
        this.text = text;
        this.at = at;
        this.indent = indent;
        this.takesRawLine = takesRawLine;
    }

    /** A cursor over text that was cut out of this one, such as the inside of backticks. */
    Cursor nested(String inner) {
        Cursor cursor = new Cursor(inner, 0, "", takesRawLine);
        cursor.depth = depth + 1;
        return cursor;
    }

    int peek() {
        return peek(0);
    }

    int peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    boolean sees(String expected) {
        return text.startsWith(expected, at);
    }

    boolean take(String expected) {
        boolean found = sees(expected);
        at += found ? expected.length() : 0;
        return found;
    }

    boolean takeOperator(String operator) {
        boolean found = take(operator);
        if (found) {
            mark(Span.Kind.OPERATOR, at - operator.length());
        }
        return found;
    }

    boolean seesKeyword(String word) {
        return sees(word) && endsWord(peek(word.length()));
    }

    boolean takeKeyword(String word) {
        boolean found = seesKeyword(word);
        if (found) {
            at += word.length();
            mark(Span.Kind.KEYWORD, at - word.length());
        }
        return found;
    }

    static boolean endsWord(int c) {
        return c == END || " \t\n|&;()<>".indexOf(c) >= 0;
    }

    String restOfLine() {
        int start = at;
        int newline = text.indexOf('\n', at);
        at = newline < 0 ? text.length() : newline;
        return text.substring(start, at);
    }

    /** Skips spaces, line continuations and a comment, but no newline. */
    void skipBlanks() {
        while (true) {
            if (peek() == ' ' || peek() == '\t') {
                at++;
            } else if (!take("\\\n")) {
                break;
            }
        }
        if (peek() == '#') {
            int start = at;
            restOfLine();
            mark(Span.Kind.COMMENT, start);
        }
    }

    /** Skips blanks and newlines, reading the here-documents that each line opened. */
    void skipLines() {
        skipBlanks();
        while (peek() == '\n') {
            readDocuments();
            take("\n");
            skipBlanks();
        }
    }

    boolean awaitsDocument() {
        return documentsRead < documents.size();
    }

    /** At the end of a line, reads the documents that it opened and stops at the end of the last. */
    void readDocuments() {
        while (awaitsDocument()) {
            take("\n");
            documents.get(documentsRead++).read(this);
        }
    }

    void mark(Span.Kind kind, int start) {
        spans.add(new Span(kind, start, at, -1));
    }

    Excerpt excerpt(int start, int end) {
        return new Excerpt(this, start, end);
    }

    void descend() {
        if (++depth > MAX_DEPTH) {
            throw new SyntaxFault("nested more than " + MAX_DEPTH + " levels deep", at, false);
        }
    }

    void ascend() {
        depth--;
    }

    /** The input ended before the opening at an offset was closed. */
    SyntaxFault unclosed(String opening, int offset) {
        at = text.length();
        return new SyntaxFault("'" + opening + "' is never closed", offset, true);
    }

    /** What stands here is not what the grammar needs. */
    SyntaxFault expected(String what) {
        if (atEnd()) {
            return new SyntaxFault("expected " + what + " before the end of the input", at, true);
        }
        int end = at + 1;
        while (!endsWord(peek()) && !endsWord(peek(end - at))) {
            end++;
        }
        String found = peek() == '\n' ? "the end of the line" : "'" + text.substring(at, end) + "'";
        return new SyntaxFault("expected " + what + ", found " + found, at, false);
    }
}
