package dev.jysh.console.screen;

import dev.jysh.console.screen.Canvas.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out the output that turns the picture on the terminal into the next one: it rewrites from the first cell
 * that differs. All moves are relative, so it never has to ask the terminal where the cursor is.
 */
public final class Painter {
    /** The cursor's row and those below. In one step from the top corner, tmux would copy them to its scrollback. */
    private static final String ERASE_ROWS = "\r\033[K \033[J\r";

    private @Nullable Canvas shown;
    private int row;
    private int column;

    public String paint(Canvas next) {
        next.finish();
        StringBuilder out = new StringBuilder();
        Canvas old = shown;
        if (old != null && old.columns != next.columns) {
            out.append(up(old.rowsAboveCursorAt(next.columns))).append(ERASE_ROWS);
            forget();
            old = null;
        }
        if (old == null) {
            write(next, 0, 0, out);
            out.append(column < next.columns ? "\033[J" : "");
        } else {
            update(old, next, out);
        }
        moveTo(next.cursorRow, next.cursorColumn, next.columns, out);
        shown = next;
        return out.toString();
    }

    /** Erases the picture, and leaves the cursor where it began. */
    public String erase() {
        Canvas old = shown;
        String out = old == null ? "" : paint(new Canvas(old.columns).cursor());
        forget();
        return out;
    }

    /** Lets the picture stay as part of the scrollback. The next one starts at the cursor, in the first column. */
    public void forget() {
        shown = null;
        row = 0;
        column = 0;
    }

    private void update(Canvas old, Canvas next, StringBuilder out) {
        int last = Math.min(old.rows.size(), next.rows.size()) - 1;
        int first = 0;
        while (first < last && same(old.rows.get(first), next.rows.get(first))) {
            first++;
        }
        if (old.rows.size() == next.rows.size() && same(old.rows.get(first), next.rows.get(first))) {
            return;
        }
        int cell = sharedCells(old.rows.get(first), next.rows.get(first));
        if (cell == 0 && first > 0 && next.rows.get(first - 1).wraps) {
            // A terminal joins two rows only when it wraps the text itself.
            first--;
            cell = next.rows.get(first).cells.size();
        }
        List<Cell> cells = next.rows.get(first).cells;
        int start = 0;
        for (Cell kept : cells.subList(0, cell)) {
            start += kept.width();
        }
        while (start >= next.columns && cell > 0) {
            start -= cells.get(--cell).width();
        }
        moveTo(first, start, next.columns, out);
        write(next, first, cell, out);
        boolean leftOver =
                old.rows.size() > row + 1 || (old.rows.size() == row + 1 && old.rows.get(row).width > column);
        if (leftOver && column < next.columns) {
            out.append("\033[J");
        } else if (leftOver) {
            out.append("\r\n\033[J");
            row++;
            column = 0;
        }
    }

    private void write(Canvas canvas, int firstRow, int firstCell, StringBuilder out) {
        for (int index = firstRow; index < canvas.rows.size(); index++) {
            Row line = canvas.rows.get(index);
            if (line.width == 0 && index > firstRow && canvas.rows.get(index - 1).wraps) {
                out.append(" \r");
            }
            StyledText.write(line.cells.subList(index == firstRow ? firstCell : 0, line.cells.size()), out);
            row = index;
            column = line.width;
            if (!line.wraps && index < canvas.rows.size() - 1) {
                // In the last column the cursor stands on the last character, which an erase would take.
                out.append(line.width < canvas.columns ? "\033[K\r\n" : "\r\n");
            }
        }
    }

    private void moveTo(int newRow, int newColumn, int columns, StringBuilder out) {
        if (column >= columns || (newColumn == 0 && column > 0)) {
            out.append('\r');
            column = 0;
        }
        out.append(newRow > row ? "\033[" + (newRow - row) + "B" : up(row - newRow));
        if (newColumn != column) {
            out.append("\033[").append(Math.abs(newColumn - column)).append(newColumn > column ? 'C' : 'D');
        }
        row = newRow;
        column = newColumn;
    }

    private static String up(int rows) {
        return rows > 0 ? "\033[" + rows + "A" : "";
    }

    private static boolean same(Row a, Row b) {
        return a.wraps == b.wraps && a.cells.size() == b.cells.size() && sharedCells(a, b) == a.cells.size();
    }

    private static int sharedCells(Row a, Row b) {
        int shared = 0;
        while (shared < a.cells.size()
                && shared < b.cells.size()
                && a.cells.get(shared).looksLike(b.cells.get(shared))) {
            shared++;
        }
        return shared;
    }
}
