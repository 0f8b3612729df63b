package dev.jysh.lang.lib.strings;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.Task;
import dev.jysh.text.CodePoints;
import java.util.Objects;

/** The methods that build a new string: joining, replacing, translating and padding. */
final class Rewriting {
    private Rewriting() {}

    static void define(Members<String> m) {
        m.method("join(iterable, /)", "The strings of an iterable, with this text between them.", Rewriting::join);
        m.method(
                "replace(old, new, count=-1, /)",
                "Replaces every occurrence, or the first count of them.",
                (task, self, old, replacement, most) -> replace(
                        self,
                        Args.str(old, "replace() argument 1"),
                        Args.str(replacement, "replace() argument 2"),
                        Args.toLong(most)));
        m.method("translate(table, /)", "Maps each character through a table from maketrans.", Rewriting::translate);
        m.function(
                "maketrans(x, y=?, z=?, /)",
                "A table for translate: from a dict, or from two strings of equal length and a third to delete.",
                (task, x, y, z) -> y == Args.ABSENT ? tableFromDict(x) : tableFromStrings(x, y, z));
        m.method(
                "expandtabs(tabsize=8)",
                "Replaces tabs by spaces up to the next tab stop.",
                (task, self, size) -> expandTabs(self, Args.toInt(size)));
        m.method("zfill(width, /)", "Pads with zeros on the left, after any sign.", (task, self, width) -> {
            int sign = self.startsWith("-") || self.startsWith("+") ? 1 : 0;
            return self.substring(0, sign) + "0".repeat(missing(self, width)) + self.substring(sign);
        });
        padding(m, "ljust", "Pads on the right.", 0);
        padding(m, "center", "Pads on both sides.", 1);
        padding(m, "rjust", "Pads on the left.", 2);
    }

    private static Object join(Task task, String separator, Object iterable) {
        PyIterator iterator = Py.tryIterate(task, iterable);
        if (iterator == null) {
            throw Errors.typeError("can only join an iterable");
        }
        Object[] items = Py.toArray(task, iterable instanceof PySequence ? iterable : iterator);
        String[] texts = new String[items.length];
        for (int i = 0; i < items.length; i++) {
            String text = Py.text(items[i]);
            if (text == null) {
                throw Errors.typeError(
                        "sequence item " + i + ": expected str instance, " + Py.typeName(items[i]) + " found");
            }
            texts[i] = text;
        }
        return String.join(separator, texts);
    }

    private static String replace(String text, String old, String replacement, long most) {
        int at = CodePoints.indexOf(text, old);
        if (at < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        int done = 0;
        for (long count = 0; at >= 0 && count != most; count++) {
            out.append(text, done, at).append(replacement);
            done = at + old.length();
            at = done == text.length() ? -1 : CodePoints.indexOf(text, old, Math.max(done, at + 1));
        }
        return out.append(text, done, text.length()).toString();
    }

    private static Object translate(Task task, String text, Object table) {
        StringBuilder out = new StringBuilder(text.length());
        for (int c : text.codePoints().toArray()) {
            Object mapped = lookUp(task, table, (long) c);
            if (Py.isInt(mapped)) {
                if (!(Args.integer(mapped) instanceof Long code) || code < 0 || code > Character.MAX_CODE_POINT) {
                    throw Errors.valueError("character mapping must be in range(0x110000)");
                }
                out.appendCodePoint(code.intValue());
            } else if (Py.text(mapped) != null) {
                out.append(Py.text(mapped));
            } else if (mapped != None.VALUE) {
                throw Errors.typeError("character mapping must return integer, None or str");
            }
        }
        return out.toString();
    }

    private static Object lookUp(Task task, Object table, Object code) {
        if (table instanceof PyDict dict) {
            return Objects.requireNonNullElse(dict.get(code), code);
        }
        try {
            return Py.getItem(task, table, code);
        } catch (PyError e) {
            if (e.is(Errors.LOOKUP_ERROR)) {
                return code;
            }
            throw e;
        }
    }

    private static PyDict tableFromDict(Object source) {
        if (!(source instanceof PyDict dict)) {
            throw Errors.typeError("if you give only one argument to maketrans it must be a dict");
        }
        PyDict table = new PyDict();
        for (Object key : dict.keys()) {
            String text = Py.text(key);
            if (text == null && !Py.isInt(key)) {
                throw Errors.typeError("keys in translate table must be strings or integers");
            } else if (text != null && CodePoints.length(text) != 1) {
                throw Errors.valueError("string keys in translate table must be of length 1");
            }
            table.put(text == null ? key : (Object) (long) text.codePointAt(0), None.or(dict.get(key)));
        }
        return table;
    }

    private static PyDict tableFromStrings(Object from, Object to, Object deleted) {
        int[] values = Args.str(to, "maketrans() argument 2").codePoints().toArray();
        String dropped = deleted == Args.ABSENT ? "" : Args.str(deleted, "maketrans() argument 3");
        String source = Py.text(from);
        if (source == null) {
            throw Errors.typeError("first maketrans argument must be a string if there is a second argument");
        }
        int[] keys = source.codePoints().toArray();
        if (keys.length != values.length) {
            throw Errors.valueError("the first two maketrans arguments must have equal length");
        }
        PyDict table = new PyDict();
        for (int i = 0; i < keys.length; i++) {
            table.put((long) keys[i], (long) values[i]);
        }
        dropped.codePoints().forEach(c -> table.put((long) c, None.VALUE));
        return table;
    }

    private static String expandTabs(String text, int size) {
        StringBuilder out = new StringBuilder(text.length());
        int column = 0;
        for (int c : text.codePoints().toArray()) {
            if (c != '\t') {
                out.appendCodePoint(c);
                column = c == '\n' || c == '\r' ? 0 : column + 1;
            } else if (size > 0) {
                out.append(" ".repeat(size - column % size));
                column = 0;
            }
        }
        return out.toString();
    }

    private static void padding(Members<String> m, String name, String doc, int halvesBefore) {
        m.method(name + "(width, fillchar=' ', /)", doc, (task, self, width, fillchar) -> {
            int missing = missing(self, width);
            String fill = Py.text(fillchar);
            if (fill == null) {
                throw Errors.typeError("The fill character must be a unicode character, not " + Py.typeName(fillchar));
            } else if (CodePoints.length(fill) != 1) {
                throw Errors.typeError("The fill character must be exactly one character long");
            }
            int before = halvesBefore == 1
                    ? missing / 2 + (int) (missing & Args.toLong(width) & 1)
                    : halvesBefore / 2 * missing;
            return fill.repeat(before) + self + fill.repeat(missing - before);
        });
    }

    private static int missing(String text, Object width) {
        long missing = Math.max(0, Args.toLong(width)) - CodePoints.length(text);
        if (missing > Integer.MAX_VALUE) {
            throw Errors.of(Errors.MEMORY_ERROR);
        }
        return (int) Math.max(0, missing);
    }
}
