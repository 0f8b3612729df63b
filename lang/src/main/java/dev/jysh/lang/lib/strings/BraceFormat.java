package dev.jysh.lang.lib.strings;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.CodePoints;
import org.jspecify.annotations.Nullable;

/** {@code str.format} and {@code str.format_map}. */
final class BraceFormat {
    private static final int DEEPEST = 2;

    private final Task task;
    private final @Nullable PyTuple positional;
    private final Object named;
    private int automatic;
    private boolean manual;

    /** With no positional values, as for {@code format_map}, a numbered field is an error. */
    BraceFormat(Task task, @Nullable PyTuple positional, Object named) {
        this.task = task;
        this.positional = positional;
        this.named = named;
    }

    String expand(String template) {
        return expand(template, 1);
    }

    private String expand(String template, int depth) {
        if (depth > DEEPEST) {
            throw Errors.valueError("Max string recursion exceeded");
        }
        Cursor cursor = new Cursor(template);
        StringBuilder out = new StringBuilder(cursor.until("{}"));
        while (!cursor.atEnd()) {
            String brace = CodePoints.of(cursor.next());
            if (cursor.take(brace) != 0) {
                out.append(brace);
            } else if (brace.equals("}") || cursor.atEnd()) {
                throw Errors.valueError("Single '" + brace + "' encountered in format string");
            } else {
                out.append(field(cursor, depth));
            }
            out.append(cursor.until("{}"));
        }
        return out.toString();
    }

    private String field(Cursor cursor, int depth) {
        String name = fieldName(cursor);
        int conversion = 0;
        if (cursor.take("!") != 0) {
            if (cursor.atEnd()) {
                throw Errors.valueError("end of string while looking for conversion specifier");
            }
            conversion = cursor.next();
        }
        String spec = "";
        if (cursor.take("}") == 0) {
            if (cursor.take(":") == 0 && !cursor.atEnd()) {
                throw Errors.valueError("expected ':' after conversion specifier");
            }
            spec = spec(cursor);
        }
        Object value = value(new Cursor(name));
        value = conversion == 0 ? value : Formats.convert(value, conversion);
        return Formats.format(value, spec.indexOf('{') < 0 ? spec : expand(spec, depth + 1));
    }

    private static String fieldName(Cursor cursor) {
        int start = cursor.at;
        cursor.until("{}[:!");
        while (cursor.take("[") != 0) {
            cursor.until("]");
            cursor.until("{}[:!");
        }
        if (cursor.atEnd()) {
            throw Errors.valueError("expected '}' before end of string");
        } else if (cursor.take("{") != 0) {
            throw Errors.valueError("unexpected '{' in field name");
        }
        return cursor.text.substring(start, cursor.at);
    }

    private static String spec(Cursor cursor) {
        int start = cursor.at;
        for (int open = 1; open > 0; ) {
            cursor.until("{}");
            if (cursor.atEnd()) {
                throw Errors.valueError("unmatched '{' in format spec");
            }
            open += cursor.next() == '{' ? 1 : -1;
        }
        return cursor.text.substring(start, cursor.at - 1);
    }

    private Object value(Cursor name) {
        Object value = argument(key(name.until(".[")));
        while (!name.atEnd()) {
            int step = name.take(".[");
            if (step == 0) {
                throw Errors.valueError("Only '.' or '[' may follow ']' in format field specifier");
            }
            String part = name.until(step == '.' ? ".[" : "]");
            if (step == '[' && name.take("]") == 0) {
                throw Errors.valueError("Missing ']' in format string");
            } else if (part.isEmpty()) {
                throw Errors.valueError("Empty attribute in format string");
            }
            value = step == '.' ? Py.getAttribute(task, value, part) : Py.getItem(task, value, key(part));
        }
        return value;
    }

    private static Object key(String text) {
        Cursor cursor = new Cursor(text);
        long number = cursor.number("Too many decimal digits in format string");
        return number >= 0 && cursor.atEnd() ? (Object) number : text;
    }

    private Object argument(Object key) {
        if (key instanceof String word && !word.isEmpty()) {
            return Py.getItem(task, named, word);
        } else if (key instanceof Long && automatic > 0) {
            throw Errors.valueError("cannot switch from automatic field numbering to manual field specification");
        } else if (key instanceof String && manual) {
            throw Errors.valueError("cannot switch from manual field specification to automatic field numbering");
        } else if (positional == null) {
            throw Errors.valueError("Format string contains positional fields");
        }
        manual = key instanceof Long;
        int index = key instanceof Long number ? number.intValue() : automatic++;
        if (index >= positional.size()) {
            throw Errors.indexError("Replacement index " + index + " out of range for positional args tuple");
        }
        return positional.get(index);
    }
}
