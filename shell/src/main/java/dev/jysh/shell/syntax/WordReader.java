package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a word's quoting and splits it into parts (POSIX 2.2 and 2.3). */
final class WordReader {
    /** Where the text stands, which decides what quotes and backslashes do. */
    enum Mode {
        /** A word of a command. */
        WORD(false, ""),
        /** The operand of an unquoted {@code ${…}}, or any pattern in one: blanks do not end it. */
        OPERAND(false, ""),
        /** Between double quotes. */
        DOUBLE(true, "$`\"\\"),
        /** The operand of a {@code ${…}} between double quotes, or arithmetic. */
        QUOTED_OPERAND(true, "$`\"\\}"),
        /** The lines of a here-document. */
        DOCUMENT(true, "$`\\");

        final boolean quoted;
        private final String escapable;

        Mode(boolean quoted, String escapable) {
            this.quoted = quoted;
            this.escapable = escapable;
        }
    }

    private final Cursor in;
    private final DollarReader dollars;

    WordReader(Cursor in) {
        this.in = in;
        this.dollars = new DollarReader(in, this);
    }

    boolean atWord() {
        return !Cursor.endsWord(in.peek()) || in.sees("<(") || in.sees(">(");
    }

    Word word() {
        int start = in.at;
        List<Part> parts = parts(Mode.WORD, "");
        return new Word(start, in.at, parts);
    }

    /** Reads up to the end of the input, one of the stop characters or, in a word, whatever ends a word. */
    List<Part> parts(Mode mode, String stops) {
        List<Part> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        while (!in.atEnd() && stops.indexOf(in.peek()) < 0 && (mode != Mode.WORD || atWord())) {
            if (in.take("\\\n")) {
                continue;
            }
            Part special = special(mode);
            if (special == null) {
                plain(mode, plain);
                continue;
            }
            if (plain.length() > 0) {
                parts.add(new Part.Text(plain.toString(), mode.quoted));
                plain.setLength(0);
            }
            parts.add(special);
        }
        if (plain.length() > 0) {
            parts.add(new Part.Text(plain.toString(), mode.quoted));
        }
        return parts;
    }

    private void plain(Mode mode, StringBuilder plain) {
        int start = in.at;
        if (mode == Mode.WORD && (in.take("!!") || in.take("!$"))) {
            in.mark(Span.Kind.HISTORY, start);
            // Outside the prompt the dollar keeps its meaning.
            in.at = start + 1;
        } else if (mode == Mode.WORD && in.peek(1) == '(' && "?*+@!".indexOf(in.peek()) >= 0) {
            in.at++;
            skipGroup();
            in.bashOnly++;
        } else {
            in.at++;
        }
        plain.append(in.text, start, in.at);
    }

    /** Skips from an opening parenthesis to its partner: an extended glob, or the items of an array. */
    void skipGroup() {
        int start = in.at++;
        in.descend();
        while (!in.take(")")) {
            if (in.atEnd()) {
                throw in.unclosed("(", start);
            } else if (in.peek() == '(') {
                skipGroup();
            } else if (in.peek() == '#' || !atWord()) {
                int before = in.at;
                in.skipLines();
                in.at += in.at == before ? 1 : 0;
            } else {
                word();
            }
        }
        in.ascend();
    }

    private @Nullable Part special(Mode mode) {
        return switch (in.peek()) {
            case '\\' -> escape(mode);
            case '\'' -> mode.quoted ? null : singleQuoted();
            case '"' -> mode == Mode.DOCUMENT ? null : doubleQuoted();
            case '$' -> dollars.read(mode);
            case '`' -> backticks(mode);
            case '<', '>' -> mode == Mode.WORD ? processFile() : null;
            default -> null;
        };
    }

    private @Nullable Part escape(Mode mode) {
        int next = in.peek(1);
        if (next == Cursor.END || (mode.quoted && mode.escapable.indexOf(next) < 0)) {
            return null;
        }
        int start = in.at + 1;
        in.at = in.text.offsetByCodePoints(start, 1);
        return new Part.Text(in.text.substring(start, in.at), true);
    }

    private Part singleQuoted() {
        int start = in.at;
        int close = in.text.indexOf('\'', start + 1);
        in.at = close < 0 ? in.text.length() : close + 1;
        in.mark(Span.Kind.STRING, start);
        if (close < 0) {
            throw in.unclosed("'", start);
        }
        return new Part.Text(in.text.substring(start + 1, close), true);
    }

    Part doubleQuoted() {
        int start = in.at++;
        try {
            List<Part> parts = parts(Mode.DOUBLE, "\"");
            if (!in.take("\"")) {
                throw in.unclosed("\"", start);
            }
            return new Part.Quoted(parts);
        } finally {
            in.mark(Span.Kind.STRING, start);
        }
    }

    private Part backticks(Mode mode) {
        int start = in.at++;
        StringBuilder inner = new StringBuilder();
        String escapable = mode == Mode.DOUBLE ? "$`\\\"" : "$`\\";
        while (!in.take("`")) {
            if (in.atEnd()) {
                throw in.unclosed("`", start);
            }
            if (in.peek() == '\\' && escapable.indexOf(in.peek(1)) >= 0) {
                in.at++;
            }
            inner.append(in.text.charAt(in.at++));
        }
        in.mark(Span.Kind.VARIABLE, start);
        try {
            return new Part.Substitution(new CommandParser(in.nested(inner.toString())).script());
        } catch (SyntaxFault e) {
            // sh reports a fault between backticks when the command runs, and runs it all the same.
            in.bashOnly++;
            return new Part.Text("", true);
        }
    }

    private Part processFile() {
        boolean written = in.peek() == '>';
        return new Part.ProcessFile(new CommandParser(in).parenthesized(written ? ">(" : "<("), written);
    }
}
