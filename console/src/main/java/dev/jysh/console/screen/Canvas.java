package dev.jysh.console.screen;

import java.util.ArrayList;
import java.util.List;

/** A picture of the prompt and what goes with it: text broken into rows of a given width, and a cursor. */
public final class Canvas {
    /** One row of the terminal. */
    static final class Row {
        final List<Cell> cells = new ArrayList<>();
        int width;
        /** Whether the text runs on into the next row, so that the terminal copies and reflows both as one line. */
        boolean wraps;

        void add(Cell cell) {
            cells.add(cell);
            width += cell.width();
        }
    }

    final int columns;
    final List<Row> rows = new ArrayList<>();
    int cursorRow;
    int cursorColumn;
    private boolean cursorIsNext;

    public Canvas(int columns) {
        this.columns = columns;
        rows.add(new Row());
    }

    public Canvas add(StyledText text) {
        for (Cell cell : text.cells) {
            if (cell.isNewline()) {
                newline();
                continue;
            }
            makeRoom(cell.width());
            if (cell.width() > 0) {
                placeCursor();
            }
            last().add(cell);
        }
        return this;
    }

    public Canvas newline() {
        finish();
        rows.add(new Row());
        return this;
    }

    /** Puts the cursor on whatever comes next. */
    public Canvas cursor() {
        cursorIsNext = true;
        return this;
    }

    /** Puts the cursor at the end of the text, without opening a row for it if the last is full. */
    public void cursorOnLastRow() {
        cursorRow = rows.size() - 1;
        cursorColumn = Math.min(last().width, columns - 1);
    }

    public int height() {
        finish();
        return rows.size();
    }

    /** Adds text at the right edge of a row if it has room, keeping off the last column. */
    public void alignRight(int rowIndex, StyledText text) {
        finish();
        Row row = rows.get(rowIndex);
        int gap = columns - 1 - text.width() - row.width;
        if (gap >= 2 && text.width() > 0) {
            for (Cell cell : new StyledText().pad(gap, "").add(text).cells) {
                row.add(cell);
            }
        }
    }

    /** Keeps only so many rows, from {@code top} if the cursor is among those. Gives the first row kept. */
    public int crop(int top, int height) {
        int first = Math.min(Math.max(top, cursorRow - height + 1), cursorRow);
        first = Math.max(0, Math.min(first, height() - height));
        rows.subList(0, first).clear();
        rows.subList(Math.min(height, rows.size()), rows.size()).clear();
        last().wraps = false;
        cursorRow -= first;
        return first;
    }

    /** How many rows stand above the cursor once the terminal has reflowed this picture to another width. */
    int rowsAboveCursorAt(int newColumns) {
        int above = 0;
        int lineWidth = 0;
        for (Row row : rows.subList(0, cursorRow)) {
            lineWidth += row.width;
            if (!row.wraps) {
                above += Math.max(1, (lineWidth + newColumns - 1) / newColumns);
                lineWidth = 0;
            }
        }
        return above + (lineWidth + cursorColumn) / newColumns;
    }

    /** Places a cursor that nothing followed. */
    void finish() {
        if (cursorIsNext) {
            makeRoom(1);
            placeCursor();
        }
    }

    private void makeRoom(int width) {
        Row row = last();
        if (row.width + width > columns && row.width > 0) {
            while (row.width < columns) {
                row.add(Cell.BLANK);
            }
            row.wraps = true;
            rows.add(new Row());
        }
    }

    private void placeCursor() {
        if (cursorIsNext) {
            cursorIsNext = false;
            cursorRow = rows.size() - 1;
            cursorColumn = last().width;
        }
    }

    private Row last() {
        return rows.get(rows.size() - 1);
    }
}
