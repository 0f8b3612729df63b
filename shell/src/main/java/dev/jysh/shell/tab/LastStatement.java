package dev.jysh.shell.tab;

import dev.jysh.lang.syntax.Keywords;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.reading.Outline;
import dev.jysh.shell.syntax.Names;

/**
 * The statement that the cursor is in. The shell's own reading decides, except where half a statement reads otherwise
 * than the whole will: {@code lines.gr} is no command, and {@code for f in} may go on as code or as sh.
 */
record LastStatement(int start, Reading reading) {
    enum Reading {
        CODE,
        COMMAND,
        /** A first word with no dot or bracket after it yet. */
        FIRST_WORD,
        EITHER
    }

    /** Of the statements from an offset to the end of a text. */
    static LastStatement of(String text, int from, Runner runner) {
        // The letter stands for what is yet to be typed.
        Outline outline = Outline.of(text.substring(from) + "x", runner);
        int start = from + outline.lastStart();
        int command = outline.lastCommandStart() < 0 ? -1 : from + outline.lastCommandStart();
        int line = text.length()
                - text.substring(Math.max(from, text.lastIndexOf('\n') + 1))
                        .stripLeading()
                        .length();
        if (command < 0 && (text.startsWith("elif ", line) || text.startsWith("except ", line))) {
            return new LastStatement(line, Reading.CODE);
        } else if (command > start) {
            return new LastStatement(command, Reading.COMMAND);
        } else if (Names.end(text, start) == text.length()) {
            return new LastStatement(start, Reading.FIRST_WORD);
        }
        return new LastStatement(
                start, command < 0 && !text.startsWith("%", start) ? Reading.CODE : guess(text, start, runner));
    }

    private static Reading guess(String text, int start, Runner runner) {
        int end = Names.end(text, start);
        String name = text.substring(start, end);
        boolean oneClause = text.indexOf(';', start) < 0 && text.indexOf('\n', start) < 0;
        if (name.isEmpty()) {
            CodeTokens tokens = new CodeTokens(text, start);
            boolean dotted = tokens.size() > 1
                    && tokens.endsOperand(0)
                    && tokens.is(1, ".")
                    && text.charAt(tokens.start(1) - 1) != ' ';
            // Unlike sh's, these brackets have no space after them.
            boolean display = (tokens.is(0, "[") || tokens.is(0, "{"))
                    && tokens.size() > 1
                    && tokens.start(1) == start + 1
                    && !tokens.is(1, "[");
            return dotted || display ? Reading.EITHER : Reading.COMMAND;
        } else if (!oneClause || end == text.length()) {
            return oneClause ? Reading.EITHER : Reading.COMMAND;
        } else if ((name.equals("if") || name.equals("while")) && text.startsWith(" ", end)) {
            return guess(text, end + 1, runner);
        } else if (name.equals("for") || (text.startsWith("=", end) && text.indexOf(' ', end) < 0)) {
            return Reading.EITHER;
        }
        boolean known =
                runner.scope().find(name) != null || runner.scope().isBuiltin(name) || Keywords.ALL.contains(name);
        boolean local = text.lastIndexOf(name, start - 1) >= 0;
        if ((known || local) && ".[(".indexOf(text.charAt(end)) >= 0) {
            return Reading.EITHER;
        }
        return known && text.charAt(end) == ' ' && runner.meanings(name).isEmpty() ? Reading.CODE : Reading.COMMAND;
    }
}
