package dev.jysh.console.screen;

import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/**
 * Text with colours, measured in columns. JLine's {@code AttributedString} is not used because it drops links and
 * prints box-drawing characters as ASCII.
 */
public final class StyledText {
    private static final int TAB_WIDTH = 4;

    final List<Cell> cells = new ArrayList<>();

    public static StyledText of(String text, String style) {
        return new StyledText().add(text, style);
    }

    /** Reads text that was written for a terminal. Its escape sequences are kept, and have no width. */
    public static StyledText fromAnsi(String text) {
        StyledText result = new StyledText();
        String style = "";
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            int end = c == Ansi.ESC ? Ansi.end(text, at) : -1;
            if (end > 0 && Ansi.isStyle(text.substring(at, end))) {
                style = restyle(style, text.substring(at, end));
            } else if (end > 0) {
                result.cells.add(new Cell(text.substring(at, end), 0, style));
            } else if (c == '\r') {
                result.dropLastLine(text.startsWith("\n", at + 1));
            } else if (c != 1 && c != 2) {
                // Prompt programs put 1 and 2 around what has no width, for readline's sake.
                result.add(c, style);
            }
            at = end > 0 ? end : at + Character.charCount(c);
        }
        return result;
    }

    /** Adds text as it is: whatever would command the terminal is spelt out instead. */
    public StyledText add(String text, String style) {
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            add(text.codePointAt(at), style);
        }
        return this;
    }

    public StyledText add(StyledText more) {
        cells.addAll(more.cells);
        return this;
    }

    public StyledText pad(int columns, String style) {
        return add(" ".repeat(Math.max(0, columns)), style);
    }

    /** The width of the last line. */
    public int width() {
        int width = 0;
        for (Cell cell : cells) {
            width = cell.isNewline() ? 0 : width + cell.width();
        }
        return width;
    }

    /** One line's text, cut to end in an ellipsis if it is wider than this. */
    public StyledText fit(int columns) {
        if (width() <= columns) {
            return this;
        }
        StyledText cut = new StyledText();
        int used = 0;
        for (Cell cell : cells) {
            used += cell.width();
            if (used >= columns) {
                return columns > 0 ? cut.add("…", cell.style()) : cut;
            }
            cut.cells.add(cell);
        }
        return cut;
    }

    public StyledText stripTrailing() {
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text().equals(" ")) {
            cells.remove(cells.size() - 1);
        }
        return this;
    }

    /** The characters alone. */
    public String plain() {
        return Ansi.strip(toAnsi());
    }

    /** The text as a terminal wants it, ending in the default style. */
    public String toAnsi() {
        StringBuilder out = new StringBuilder();
        write(cells, out);
        return out.toString();
    }

    static void write(List<Cell> cells, StringBuilder out) {
        String style = "";
        for (Cell cell : cells) {
            if (!cell.style().equals(style)) {
                out.append(style.isEmpty() ? "" : Ansi.RESET).append(cell.style());
                style = cell.style();
            }
            out.append(cell.text());
        }
        out.append(style.isEmpty() ? "" : Ansi.RESET);
    }

    private void add(int c, String style) {
        String text = Character.toString(c);
        if (c >= ' ' && c < 127) {
            cells.add(new Cell(text, 1, style));
        } else if (c == '\n') {
            cells.add(Cell.NEWLINE);
        } else if (c == '\t') {
            pad(TAB_WIDTH, style);
        } else if (c <= 127) {
            add("^" + (char) (c ^ 0x40), style);
        } else if (!Printable.escape(text).equals(text)) {
            add(Printable.escape(text), style);
        } else if (WCWidth.wcwidth(c) > 0) {
            cells.add(new Cell(text, WCWidth.wcwidth(c), style));
        } else {
            combine(text, style);
        }
    }

    private void combine(String mark, String style) {
        boolean hasBase = !cells.isEmpty() && cells.get(cells.size() - 1).width() > 0;
        Cell base = hasBase ? cells.remove(cells.size() - 1) : new Cell(" ", 1, style);
        cells.add(new Cell(base.text() + mark, base.width(), base.style()));
    }

    private void dropLastLine(boolean newlineFollows) {
        for (int i = cells.size() - 1;
                !newlineFollows && i >= 0 && !cells.get(i).isNewline();
                i--) {
            if (cells.get(i).width() > 0) {
                cells.remove(i);
            }
        }
    }

    private static String restyle(String style, String sequence) {
        if (sequence.equals("\033[m") || sequence.equals(Ansi.RESET) || sequence.equals("\033[00m")) {
            return "";
        }
        return sequence.startsWith("\033[0;") ? sequence : style + sequence;
    }
}
