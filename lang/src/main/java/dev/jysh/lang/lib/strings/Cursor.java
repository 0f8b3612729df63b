package dev.jysh.lang.lib.strings;

import dev.jysh.lang.value.Errors;

/** A place in a template or a format specifier. */
final class Cursor {
    final String text;
    int at;

    Cursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    int next() {
        int c = text.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    /** Takes the next character if it is one of these, and gives it; otherwise gives 0. */
    int take(String among) {
        return !atEnd() && among.indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : 0;
    }

    /** Takes everything before the next of these characters, or before the end. */
    String until(String among) {
        int start = at;
        while (!atEnd() && among.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Takes a decimal number; -1 if there is none. */
    int number(String tooBig) {
        long value = -1;
        while (!atEnd() && Character.isDigit(text.charAt(at))) {
            value = Math.max(0, value) * 10 + Character.digit(text.charAt(at++), 10);
            if (value > Integer.MAX_VALUE) {
                throw Errors.valueError(tooBig);
            }
        }
        return (int) value;
    }
}
