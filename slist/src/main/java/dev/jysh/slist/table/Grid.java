package dev.jysh.slist.table;

import java.util.List;

/**
 * A table's text, cut into cells but not yet read as numbers.
 *
 * @param names the headings, which may be empty or repeat
 * @param rows none is longer than the headings
 */
record Grid(List<String> names, List<List<String>> rows) {
    String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }
}
