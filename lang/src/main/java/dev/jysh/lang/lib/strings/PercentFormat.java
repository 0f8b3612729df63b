package dev.jysh.lang.lib.strings;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.DictView;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Truncation;
import dev.jysh.text.CodePoints;

/** {@code template % arguments}. */
public final class PercentFormat {
    private final Task task;
    private final Cursor cursor;
    private final Object arguments;

    /** A tuple of values, or one value; a {@code %(key)} replaces it by what it looked up. */
    private Object supply;

    private boolean keyed;
    private int used;

    private PercentFormat(Task task, String template, Object arguments) {
        this.task = task;
        this.cursor = new Cursor(template);
        this.arguments = arguments;
        this.supply = arguments;
    }

    public static String apply(Task task, String template, Object arguments) {
        return new PercentFormat(task, template, arguments).expand();
    }

    private String expand() {
        String template = cursor.text;
        StringBuilder out = new StringBuilder(template.length() + 16);
        while (cursor.at < template.length()) {
            char c = template.charAt(cursor.at++);
            if (c != '%') {
                out.append(c);
                continue;
            }
            char type = cursor.atEnd() ? 0 : template.charAt(cursor.at);
            if (type != '%' && type != 's' && type != 'd') {
                out.append(field());
                continue;
            }
            cursor.at++;
            Object value = type == '%' ? "%" : nextValue();
            if (value instanceof Long number) {
                out.append(number.longValue());
            } else {
                out.append(Py.str(type == 'd' ? integer(value, type) : value));
            }
        }
        if (used < supplied() && !isMapping()) {
            throw Errors.typeError("not all arguments converted during string formatting");
        }
        return out.toString();
    }

    /** As in CPython, whatever can be indexed counts, except for a tuple or a str. */
    private boolean isMapping() {
        return arguments instanceof PyObject object
                && object.length() >= 0
                && !(arguments instanceof PyTuple
                        || arguments instanceof PySet
                        || arguments instanceof DictView
                        || arguments instanceof PyStr);
    }

    private int supplied() {
        return !keyed && supply instanceof PyTuple tuple ? tuple.size() : 1;
    }

    private Object nextValue() {
        if (used == supplied()) {
            throw Errors.typeError("not enough arguments for format string");
        }
        used++;
        return !keyed && supply instanceof PyTuple tuple ? tuple.get(used - 1) : supply;
    }

    private String field() {
        if (cursor.take("(") != 0) {
            lookUpKey();
        }
        boolean left = false;
        boolean zeros = false;
        boolean alternate = false;
        int sign = 0;
        for (int flag = cursor.take("-+ #0"); flag != 0; flag = cursor.take("-+ #0")) {
            left |= flag == '-';
            zeros |= flag == '0';
            alternate |= flag == '#';
            sign = flag == '+' || (flag == ' ' && sign == 0) ? flag : sign;
        }
        int width = size("width too big");
        int precision = cursor.take(".") != 0 ? Math.max(0, size("precision too big")) : -1;
        cursor.take("hlL");
        if (cursor.atEnd()) {
            throw Errors.valueError("incomplete format");
        }
        int type = cursor.next();
        boolean padsZeros = zeros && !left && width > 0 && "srac".indexOf(type) < 0;
        int align = left || width < 0 ? '<' : padsZeros ? '=' : '>';
        int fill = padsZeros ? '0' : ' ';
        int digits = type == 'c' ? -1 : precision;
        return write(
                nextValue(), new FormatSpec(fill, align, sign, false, alternate, Math.abs(width), 0, digits, type));
    }

    private void lookUpKey() {
        if (!isMapping()) {
            throw Errors.typeError("format requires a mapping");
        }
        int start = cursor.at;
        for (int depth = 1; depth > 0; ) {
            cursor.until("()");
            if (cursor.atEnd()) {
                throw Errors.valueError("incomplete format key");
            }
            depth += cursor.next() == '(' ? 1 : -1;
        }
        supply = Py.getItem(task, arguments, cursor.text.substring(start, cursor.at - 1));
        keyed = true;
        used = 0;
    }

    private int size(String tooBig) {
        if (cursor.take("*") == 0) {
            return Math.max(0, cursor.number(tooBig));
        }
        Object value = nextValue();
        if (!Py.isInt(value)) {
            throw Errors.typeError("* wants int");
        }
        return Args.toInt(value);
    }

    private String write(Object value, FormatSpec spec) {
        int type = spec.type();
        return switch (type) {
            case 's', 'r', 'a' -> spec.text(Formats.convert(value, type));
            case 'd', 'i', 'u', 'o', 'x', 'X' -> Formats.integer(integer(value, (char) type), spec);
            case 'e', 'E', 'f', 'F', 'g', 'G' -> Formats.real(Args.toDouble(value), spec);
            case 'c' -> spec.text(character(value));
            default ->
                throw Errors.valueError(
                        "unsupported format character '" + (type >= 31 && type < 127 ? (char) type : '?')
                                + "' (0x" + Integer.toHexString(type) + ") at index "
                                + (cursor.text.codePointCount(0, cursor.at) - 1));
        };
    }

    private static Object integer(Object value, char type) {
        boolean decimal = "diu".indexOf(type) >= 0;
        if (Py.isInt(value)) {
            return Args.integer(value);
        } else if (decimal && Py.isNumber(value)) {
            return Truncation.of(Args.toDouble(value));
        }
        throw Errors.typeError("%" + type + " format: " + (decimal ? "a real number" : "an integer")
                + " is required, not " + Py.typeName(value));
    }

    private static String character(Object value) {
        String text = Py.text(value);
        if (text != null && CodePoints.length(text) == 1) {
            return text;
        } else if (!Py.isInt(value)) {
            throw Errors.typeError("%c requires int or char");
        }
        return Formats.character(Args.integer(value));
    }
}
