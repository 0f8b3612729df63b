package dev.jysh.lang.lib.strings;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.text.CodePoints;

/**
 * A parsed {@code [[fill]align][sign][z][#][0][width][grouping][.precision][type]}. What was left out is 0, except for
 * the precision, which is -1.
 */
record FormatSpec(
        int fill,
        int align,
        int sign,
        boolean dropsNegativeZero,
        boolean alternate,
        int width,
        int grouping,
        int precision,
        int type) {

    /** The value decides the default alignment and type, and is named in errors. */
    static FormatSpec parse(String spec, Object value) {
        boolean text = value instanceof String;
        Cursor cursor = new Cursor(spec);
        int second = Character.charCount(spec.codePointAt(0));
        boolean filled = second < spec.length() && "<>=^".indexOf(spec.charAt(second)) >= 0;
        int fill = filled ? cursor.next() : ' ';
        int align = cursor.take("<>=^");
        int sign = cursor.take("+- ");
        boolean dropsNegativeZero = cursor.take("z") != 0;
        boolean alternate = cursor.take("#") != 0;
        if (!filled && cursor.take("0") != 0) {
            fill = '0';
            align = align == 0 && !text ? '=' : align;
        }
        int width = Math.max(0, cursor.number("Too many decimal digits in format string"));
        int grouping = cursor.take(",_");
        if (grouping != 0 && cursor.take(grouping == ',' ? "_" : ",") != 0) {
            throw Errors.valueError("Cannot specify both ',' and '_'.");
        }
        boolean point = cursor.take(".") != 0;
        int precision = point ? cursor.number("Too many decimal digits in format string") : -1;
        if (point && precision < 0) {
            throw Errors.valueError("Format specifier missing precision");
        }
        int type = !cursor.atEnd() ? cursor.next() : text ? 's' : value instanceof Double ? 0 : 'd';
        if (!cursor.atEnd()) {
            throw Errors.valueError(
                    "Invalid format specifier '" + spec + "' for object of type '" + Py.typeName(value) + "'");
        } else if (grouping != 0 && (grouping == '_' ? "\0defgEFG%boxX" : "\0defgEFG%").indexOf(type) < 0) {
            throw Errors.valueError("Cannot specify '" + (char) grouping + "' with " + quoted(type) + ".");
        }
        align = align != 0 ? align : text ? '<' : '>';
        return new FormatSpec(fill, align, sign, dropsNegativeZero, alternate, width, grouping, precision, type);
    }

    static String quoted(int code) {
        return code > ' ' && code < 0x80 ? "'" + (char) code + "'" : "'\\x" + Integer.toHexString(code) + "'";
    }

    /** Cuts text to the precision and pads it. */
    String text(String text) {
        boolean cut = precision >= 0 && precision < CodePoints.length(text);
        return pad("", cut ? text.substring(0, CodePoints.offset(text, precision)) : text);
    }

    /** Lays out a number: its sign, a prefix such as "0x", the digits to group, and whatever follows them. */
    String number(boolean negative, String prefix, String digits, String rest) {
        String lead = negative ? "-" + prefix : sign == '+' || sign == ' ' ? (char) sign + prefix : prefix;
        if (grouping == 0 || digits.isEmpty()) {
            return pad(lead, digits + rest);
        }
        int size = "boxX".indexOf(type) >= 0 ? 4 : 3;
        int least = fill == '0' && align == '=' ? width - lead.length() - rest.length() : 0;
        StringBuilder reversed = new StringBuilder();
        for (int i = 0; i < digits.length() || reversed.length() < least; i++) {
            if (i > 0 && i % size == 0) {
                reversed.append((char) grouping);
            }
            reversed.append(i < digits.length() ? digits.charAt(digits.length() - 1 - i) : '0');
        }
        return pad(lead, reversed.reverse() + rest);
    }

    private String pad(String lead, String body) {
        int missing = width == 0 ? 0 : width - lead.length() - CodePoints.length(body);
        if (missing <= 0) {
            return lead.concat(body);
        }
        String filler = CodePoints.of(fill);
        if (align == '=') {
            return lead + filler.repeat(missing) + body;
        }
        int before = align == '>' ? missing : align == '^' ? missing / 2 : 0;
        return filler.repeat(before) + lead + body + filler.repeat(missing - before);
    }
}
