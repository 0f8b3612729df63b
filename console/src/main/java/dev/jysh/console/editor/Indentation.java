package dev.jysh.console.editor;

import java.util.List;
import org.jline.reader.Buffer;

/** Indents new lines, and takes the indentation back from a line that turns out to close its block. */
final class Indentation {
    private static final int STEP = 4;
    private static final List<String> CLOSERS =
            List.of("else", "elif", "except", "finally", "fi", "done", "esac", "}", ")", "]");

    private final Buffer buffer;
    private final Syntax syntax;
    private final Keyboard keyboard;
    private int lineStart = -1;
    private int given;
    private boolean bringsItsOwn;

    Indentation(Buffer buffer, Syntax syntax, Keyboard keyboard) {
        this.buffer = buffer;
        this.syntax = syntax;
        this.keyboard = keyboard;
    }

    void start() {
        lineStart = -1;
        given = 0;
        bringsItsOwn = false;
    }

    void newline() {
        closeBlock();
        String indent = bringsItsOwn ? "" : syntax.indentAfter(buffer.upToCursor());
        lineStart = buffer.cursor() + 1;
        given = indent.length();
        Lines.insert(buffer, "\n" + indent);
    }

    /**
     * Called before a blank is typed. Text that a program types, or that is pasted without the terminal's brackets,
     * comes faster than any person's, and is already indented: the rest of such an input gets no help.
     */
    void beforeBlank() {
        if (given > 0 && buffer.cursor() == lineStart + given && keyboard.ready(0)) {
            withdraw();
            given = 0;
            bringsItsOwn = true;
        }
    }

    /** Moves {@code else:}, {@code done} and their like one step left, unless the user has already moved the line. */
    void closeBlock() {
        if (lineStart < 0 || given < STEP) {
            return;
        }
        int start = Lines.start(buffer, buffer.cursor());
        int textStart = Lines.textStart(buffer, start);
        if (start != lineStart || textStart - start != given) {
            return;
        }
        boolean stillInside = given >= Lines.textStart(buffer, start - 1) - Lines.start(buffer, start - 1);
        if (stillInside && closes(buffer.substring(textStart, Lines.end(buffer, start)))) {
            int cursor = buffer.cursor();
            Lines.replace(buffer, start, start + STEP, "");
            buffer.cursor(Math.max(start, cursor - STEP));
            given = 0;
        }
    }

    /** Tab at the start of a further line. Tells whether the cursor stood there. */
    boolean stepRight() {
        beforeBlank();
        int column = columnInIndentation();
        if (column >= 0) {
            Lines.insert(buffer, " ".repeat(STEP - column % STEP));
        }
        return column >= 0;
    }

    /** Backspace in the indentation of a further line. Tells whether the cursor stood there. */
    boolean stepLeft() {
        int column = columnInIndentation();
        if (column > 0) {
            buffer.backspace((column - 1) % STEP + 1);
        }
        return column > 0;
    }

    /** Takes away the indentation that was offered on this line, if nothing has been typed after it. */
    void withdraw() {
        if (columnInIndentation() == given && buffer.cursor() == lineStart + given && buffer.currChar() == 0) {
            buffer.backspace(given);
        }
    }

    private int columnInIndentation() {
        int start = Lines.start(buffer, buffer.cursor());
        String before = buffer.substring(start, buffer.cursor());
        return start > 0 && before.equals(" ".repeat(before.length())) ? before.length() : -1;
    }

    private static boolean closes(String line) {
        for (String closer : CLOSERS) {
            String rest = line.startsWith(closer) ? line.substring(closer.length()) : "=";
            boolean assigns = rest.strip().startsWith("=") || rest.strip().startsWith("+=");
            if (!assigns && (rest.isEmpty() || " :;,|>".indexOf(rest.charAt(0)) >= 0)) {
                return true;
            }
        }
        return false;
    }
}
