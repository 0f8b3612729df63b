package dev.jysh.shell.values;

import dev.jysh.slist.Fields;
import dev.jysh.slist.Screen;
import dev.jysh.text.Printable;
import java.util.List;
import java.util.StringJoiner;

/** How the prompt shows an SList: each line after its index. */
final class NumberedLines {
    private static final int MOST_SHOWN_WHOLE = 60;
    private static final int SHOWN_AT_EACH_END = 10;
    private static final int LONGEST_LINE = 2000;
    private static final int TAB_STOP = 8;

    private NumberedLines() {}

    static String of(List<String> lines) {
        int digits = Integer.toString(lines.size() - 1).length();
        int omitted = lines.size() > MOST_SHOWN_WHOLE ? lines.size() - 2 * SHOWN_AT_EACH_END : 0;
        StringJoiner shown = new StringJoiner("\n");
        for (int i = 0; i < lines.size() - omitted; i++) {
            if (omitted > 0 && i == SHOWN_AT_EACH_END) {
                shown.add(" ".repeat(digits + 2) + "... " + omitted + " more lines");
            }
            int index = i < SHOWN_AT_EACH_END ? i : i + omitted;
            String text = readable(lines.get(index));
            shown.add(Screen.right(Integer.toString(index), digits) + (text.isEmpty() ? ":" : ": " + text));
        }
        return shown.toString();
    }

    /** Tabs become spaces, since programs line up their columns with them. */
    private static String readable(String line) {
        int cut = Math.max(0, line.codePointCount(0, line.length()) - LONGEST_LINE);
        String start = cut == 0 ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE));
        StringBuilder text = new StringBuilder();
        int gap = 0;
        for (String piece : Fields.split(start, "\t")) {
            String safe = Printable.escape(piece);
            text.append(" ".repeat(gap)).append(safe);
            gap = TAB_STOP - Screen.widthOf(safe) % TAB_STOP;
        }
        return cut == 0 ? text.toString() : text + "... " + cut + " more characters";
    }
}
