package dev.jysh.lang.display;

import dev.jysh.lang.syntax.Source;
import dev.jysh.text.Printable;

/** A line of a source with carets under a part of it. */
record Excerpt(Source source, int start, int end) {
    /** The most characters shown on either side of the carets' start. */
    private static final int REACH = 100;

    private static final int TAB_WIDTH = 4;

    /** The line without its indentation after a margin, and carets unless they would mark all of it. */
    String plain(String margin, boolean alwaysCarets) {
        int from = source.lineStart(start);
        while (from < start && Character.isWhitespace(source.text().charAt(from))) {
            from++;
        }
        return marked(margin, from, alwaysCarets);
    }

    /** The line and up to two on either side, numbered. */
    String withNeighbours() {
        int number = source.line(start);
        int digits = Integer.toString(number + 2).length();
        int own = source.lineStart(start);
        int first = own;
        for (int back = 0; back < 2 && first > 0; back++, number--) {
            first = source.lineStart(first - 1);
        }
        StringBuilder out = new StringBuilder();
        for (int at = first, after = 0;
                at < source.text().length() && after < 3;
                at = source.lineEnd(at) + 1, number++) {
            String margin = " ".repeat(digits - Integer.toString(number).length()) + number + " | ";
            String line = shown(at, Math.min(source.lineEnd(at), at + 2 * REACH));
            out.append(
                    at == own ? marked("  > " + margin, at, false) : ("    " + margin + line).stripTrailing() + "\n");
            after += at >= own ? 1 : 0;
        }
        return out.toString();
    }

    private String marked(String margin, int lineStart, boolean alwaysCarets) {
        int from = Math.max(lineStart, start - REACH);
        int to = Math.min(source.lineEnd(start), start + 2 * REACH);
        String before = (from > lineStart ? "..." : "") + shown(from, start);
        String part = shown(start, Math.max(start, Math.min(end, to)));
        String line = before + shown(start, to).stripTrailing() + (to < source.lineEnd(start) ? "..." : "");
        if (!alwaysCarets && line.strip().equals(part.strip())) {
            return margin + line + "\n";
        }
        return margin + line + "\n" + " ".repeat(margin.length() + columns(before))
                + "^".repeat(Math.max(1, columns(part.stripTrailing()))) + "\n";
    }

    private String shown(int from, int to) {
        return Printable.escape(source.text()
                .substring(from, to)
                .replace("\t", " ".repeat(TAB_WIDTH))
                .replace("\r", ""));
    }

    /** East Asian characters and emoji take two columns, and combining marks none. */
    private static int columns(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
                .sum();
    }

    private static boolean isWide(int c) {
        return (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xFF00 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || Character.isIdeographic(c);
    }
}
