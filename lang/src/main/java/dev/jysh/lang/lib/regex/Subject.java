package dev.jysh.lang.lib.regex;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.text.CodePoints;

/** The text to search, and the range to search in, as char offsets. */
record Subject(String text, int from, int to) {
    static Subject of(Object value) {
        String text = Py.text(value);
        if (text == null) {
            throw Errors.typeError("expected string or bytes-like object, got '" + Py.typeName(value) + "'");
        }
        return new Subject(text, 0, text.length());
    }

    /** Takes Python's {@code pos} and {@code endpos}. */
    Subject within(Object start, Object end) {
        return new Subject(text, offset(Args.toLong(start)), end == Args.ABSENT ? to : offset(Args.toLong(end)));
    }

    private int offset(long index) {
        return index <= 0 ? 0 : CodePoints.offset(text, (int) Math.min(index, CodePoints.length(text)));
    }

    /** A char offset as an index; -1 stays as it is. */
    long index(int offset) {
        return offset <= 0 ? offset : CodePoints.index(text, offset);
    }
}
