package dev.jysh.lang.value;

import dev.jysh.text.CodePoints;
import org.jspecify.annotations.Nullable;

/** A str as a sequence of code points. */
public final class Strings {
    private Strings() {}

    static String getItem(String text, Object key) {
        int length = CodePoints.length(text);
        if (key instanceof PySlice slice) {
            PySlice.Span span = slice.within(length);
            return CodePoints.slice(text, span.start(), span.step(), span.count());
        } else if (!Py.isInt(key)) {
            throw Errors.typeError("string indices must be integers, not '" + Py.typeName(key) + "'");
        }
        int index = PySequence.position(key, length, "string index out of range");
        return CodePoints.at(text, index);
    }

    static boolean contains(String text, Object item) {
        String part = Py.text(item);
        if (part == null) {
            throw Errors.typeError("'in <string>' requires string as left operand, not " + Py.typeName(item));
        }
        return CodePoints.indexOf(text, part) >= 0;
    }

    /** {@code text * times}. */
    public static String repeat(String text, Object times) {
        return text.repeat(PySequence.repetitions(text.length(), times));
    }

    static PyIterator iterator(String text) {
        return new PyIterator("str_ascii_iterator") {
            private int at;

            @Override
            public PyType type() {
                return text.chars().allMatch(c -> c < 0x80) ? super.type() : typeNamed("str_iterator");
            }

            @Override
            public @Nullable Object next(Task task) {
                if (at == text.length()) {
                    return null;
                }
                int point = text.codePointAt(at);
                at += Character.charCount(point);
                return CodePoints.of(point);
            }
        };
    }

    public static PyIterator reversed(String text) {
        return new PyIterator("reversed") {
            private int at = text.length();

            @Override
            public @Nullable Object next(Task task) {
                if (at == 0) {
                    return null;
                }
                int point = text.codePointBefore(at);
                at -= Character.charCount(point);
                return CodePoints.of(point);
            }
        };
    }
}
