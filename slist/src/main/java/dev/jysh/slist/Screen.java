package dev.jysh.slist;

import dev.jysh.text.Printable;

/**
 * The place where a list, a table or a plot is shown.
 *
 * @param width in character cells
 * @param height in lines
 * @param unicode whether characters outside ASCII may be used for drawing
 * @param colors which colours may be used
 */
public record Screen(int width, int height, boolean unicode, Colors colors) {
    /** How many colours a terminal has. */
    public enum Colors {
        NONE,
        INDEXED,
        RGB
    }

    /** No colour, and nothing outside ASCII but the data itself. */
    public static Screen plain(int width, int height) {
        return new Screen(width, height, false, Colors.NONE);
    }

    /** The same screen at another width. */
    public Screen withWidth(int cells) {
        return new Screen(cells, height, unicode, colors);
    }

    /** Text made harmless and cut to at most a number of cells, with a mark if anything was cut. */
    public String clip(String text, int cells) {
        // Combining marks take no room, so the cut is made well past what can fit.
        boolean huge = text.length() / 8 > cells;
        String safe = Printable.escape(huge ? text.substring(0, 8 * cells) : text);
        if (!huge && widthOf(safe) <= cells) {
            return safe;
        }
        String mark = unicode ? "…" : cells > 5 ? "..." : "~";
        int end = 0;
        int used = mark.length();
        while (end < safe.length() && used + widthOf(safe.codePointAt(end)) <= cells) {
            used += widthOf(safe.codePointAt(end));
            end = safe.offsetByCodePoints(end, 1);
        }
        return safe.substring(0, end) + mark;
    }

    /** Text in a style, given as the parameters of an SGR sequence, if there is colour. */
    public String styled(String text, String style) {
        return colors == Colors.NONE || text.isEmpty() ? text : "\033[" + style + "m" + text + "\033[0m";
    }

    /** Text with spaces after it, to fill a number of cells. */
    public static String left(String text, int cells) {
        return text + " ".repeat(Math.max(0, cells - widthOf(text)));
    }

    /** Text with spaces before it, to fill a number of cells. */
    public static String right(String text, int cells) {
        return " ".repeat(Math.max(0, cells - widthOf(text))) + text;
    }

    /** The cells that printable text takes in a terminal. */
    public static int widthOf(String text) {
        int cells = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            cells += widthOf(text.codePointAt(i));
        }
        return cells;
    }

    /** The cells that a character takes: none for a combining mark, two for East Asian characters and emoji. */
    public static int widthOf(int c) {
        if (c < 0x300) {
            return 1;
        }
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x1100 && c <= 0x115F)
                || (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFE30 && c <= 0xFE6F)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0xFFE0 && c <= 0xFFE6)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD)
                || "⌚⌛⏰⏳☔☕⚡⚪⚫⛔✅✨❌❎❓❗⭐⭕".indexOf(c) >= 0;
        return wide ? 2 : 1;
    }
}
