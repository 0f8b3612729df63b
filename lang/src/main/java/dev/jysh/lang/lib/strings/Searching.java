package dev.jysh.lang.lib.strings;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.text.CodePoints;

/** The methods that look for one string in a slice of another. */
final class Searching {
    private Searching() {}

    static void define(Members<String> m) {
        finder(m, "find", "Where sub first occurs, or -1.");
        finder(m, "rfind", "Where sub last occurs, or -1.");
        finder(m, "index", "Where sub first occurs; ValueError if it does not.");
        finder(m, "rindex", "Where sub last occurs; ValueError if it does not.");
        m.method(
                "count(sub, start=None, end=None, /)",
                "How often sub occurs, without overlaps.",
                (task, self, sub, start, end) -> count(Window.of(self, start, end), text(sub, "str")));
        edge(m, "startswith", "prefix", true);
        edge(m, "endswith", "suffix", false);
    }

    static String text(Object value, String expected) {
        String text = Py.text(value);
        if (text == null) {
            throw Errors.typeError("must be " + expected + ", not " + Py.typeName(value));
        }
        return text;
    }

    /** A slice as char offsets. One whose start is past its end holds nothing, not even the empty string. */
    private record Window(String text, int from, int to) {
        static Window of(String text, Object start, Object end) {
            if (start == None.VALUE && end == None.VALUE) {
                return new Window(text, 0, text.length());
            }
            int length = CodePoints.length(text);
            long first = Args.bound(start, length, 0);
            long last = Math.min(length, Args.bound(end, length, length));
            return first > last
                    ? new Window(text, 1, 0)
                    : new Window(text, CodePoints.offset(text, (int) first), CodePoints.offset(text, (int) last));
        }

        int first(String part, int after) {
            int at = CodePoints.indexOf(text, part, after);
            return from <= to && at + part.length() <= to ? at : -1;
        }

        int last(String part) {
            int at = CodePoints.lastIndexOf(text, part, to - part.length());
            return at >= from ? at : -1;
        }

        boolean hasAtEdge(String part, boolean atStart) {
            return part.length() <= to - from && CodePoints.occursAt(text, atStart ? from : to - part.length(), part);
        }
    }

    private static void finder(Members<String> m, String name, String doc) {
        boolean backwards = name.startsWith("r");
        boolean raises = name.endsWith("index");
        m.method(name + "(sub, start=None, end=None, /)", doc, (task, self, sub, start, end) -> {
            Window window = Window.of(self, start, end);
            int at = backwards ? window.last(text(sub, "str")) : window.first(text(sub, "str"), window.from);
            if (at < 0 && raises) {
                throw Errors.valueError("substring not found");
            }
            return at < 0 ? -1L : (long) CodePoints.index(self, at);
        });
    }

    private static long count(Window window, String part) {
        if (part.isEmpty()) {
            return window.from > window.to ? 0 : window.text.codePointCount(window.from, window.to) + 1;
        }
        long count = 0;
        for (int at = window.first(part, window.from); at >= 0; at = window.first(part, at + part.length())) {
            count++;
        }
        return count;
    }

    private static void edge(Members<String> m, String name, String what, boolean atStart) {
        m.method(
                name + "(" + what + ", start=None, end=None, /)",
                "Whether it has this " + what + ", or any of a tuple of them.",
                (task, self, wanted, start, end) -> hasAtEdge(Window.of(self, start, end), wanted, name, atStart));
    }

    private static boolean hasAtEdge(Window window, Object wanted, String method, boolean atStart) {
        String text = Py.text(wanted);
        if (text != null) {
            return window.hasAtEdge(text, atStart);
        }
        if (!(wanted instanceof PyTuple choices)) {
            throw Errors.typeError(method + " first arg must be str or a tuple of str, not " + Py.typeName(wanted));
        }
        for (Object choice : choices.asList()) {
            String part = Py.text(choice);
            if (part == null) {
                throw Errors.typeError("tuple for " + method + " must only contain str, not " + Py.typeName(choice));
            } else if (window.hasAtEdge(part, atStart)) {
                return true;
            }
        }
        return false;
    }
}
