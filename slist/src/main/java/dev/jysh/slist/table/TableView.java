package dev.jysh.slist.table;

import dev.jysh.slist.Screen;
import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.List;

/** Lays a table out for one screen. */
final class TableView {
    private static final String GAP = "  ";
    private static final int NARROWEST_TEXT = 8;
    private static final int FEWEST_ROWS = 20;

    private final Table table;
    private final Screen screen;
    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;
    private final boolean[] numeric;
    private final int omitted;
    private int shown;
    private String gap = GAP;

    TableView(Table table, Screen screen) {
        this.table = table;
        this.screen = screen;
        int room = Math.max(FEWEST_ROWS, screen.height() - 4);
        omitted = table.size() - 1 > room ? table.size() - room : 0;
        shown = table.columns().size();
        widths = new int[shown];
        numeric = new boolean[shown];
        List<Integer> positions = new ArrayList<>();
        for (int i = 0; i < table.size() - omitted; i++) {
            positions.add(i < (room + 1) / 2 ? i : i + omitted);
        }
        Table visible = table.rows(positions);
        rows.add(table.columns());
        for (Table.Row row : visible) {
            rows.add(row.cells().stream().map(Cell::text).toList());
        }
        for (int column = 0; column < shown; column++) {
            numeric[column] = visible.isNumeric(table.columns().get(column));
            for (List<String> row : rows) {
                widths[column] = Math.max(widths[column], Screen.widthOf(Printable.escape(row.get(column))));
            }
        }
    }

    List<String> lines() {
        fit();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            Interruption.check();
            if (omitted > 0 && lines.size() == rows.size() / 2 + 1) {
                lines.add(note(omitted + " more rows"));
            }
            lines.add(lines.isEmpty() ? screen.styled(line(row), "1") : line(row));
        }
        if (shown < widths.length) {
            lines.add(note("also " + String.join(", ", table.columns().subList(shown, widths.length))));
        }
        return lines;
    }

    /** Cuts the widest text first, since a number that is cut would mislead; then leaves out the last columns. */
    private void fit() {
        int[] full = widths.clone();
        if (total() > screen.width() && widths.length * NARROWEST_TEXT > screen.width()) {
            gap = " ";
        }
        while (total() > screen.width()) {
            int widest = -1;
            for (int column = 0; column < shown; column++) {
                if (!numeric[column] && widths[column] > (widest < 0 ? NARROWEST_TEXT : widths[widest])) {
                    widest = column;
                }
            }
            if (widest >= 0) {
                widths[widest] = Math.min(widths[widest] - 1, screen.width());
            } else if (shown > 1) {
                shown--;
                System.arraycopy(full, 0, widths, 0, shown);
            } else {
                widths[0] = Math.max(1, screen.width());
                return;
            }
        }
    }

    private long total() {
        long total = 0;
        for (int column = 0; column < shown; column++) {
            total += widths[column] + (column == 0 ? 0 : gap.length());
        }
        return total;
    }

    private String line(List<String> row) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < shown; column++) {
            String text = screen.clip(row.get(column), widths[column]);
            line.append(column == 0 ? "" : gap)
                    .append(numeric[column] ? Screen.right(text, widths[column]) : Screen.left(text, widths[column]));
        }
        return line.toString().stripTrailing();
    }

    private String note(String text) {
        return screen.styled(screen.clip((screen.unicode() ? "… " : "... ") + text, screen.width()), "2");
    }
}
