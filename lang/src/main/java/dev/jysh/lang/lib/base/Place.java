package dev.jysh.lang.lib.base;

import dev.jysh.lang.value.PyException;

/** Where in a text an error lies, counted in code points: the position from 0, the line and the column from 1. */
public record Place(long position, long line, long column) {
    /** Takes a char offset. */
    public static Place of(String text, int offset) {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        long line = 1 + text.chars().limit(lineStart).filter(c -> c == '\n').count();
        return new Place(text.codePointCount(0, offset), line, 1L + text.codePointCount(lineStart, offset));
    }

    public void addTo(PyException exception) {
        exception.put("pos", position);
        exception.put("lineno", line);
        exception.put("colno", column);
    }
}
