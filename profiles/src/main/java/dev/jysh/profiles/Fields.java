package dev.jysh.profiles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of any texts as one line: tabs between them, and backslash escapes for all that is not plain UTF-8 text. */
final class Fields {
    private Fields() {}

    static String join(List<String> fields) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < fields.size(); i++) {
            line.append(i == 0 ? "" : "\t").append(escape(fields.get(i)));
        }
        return line.toString();
    }

    /** The fields of a line, or null if {@link #join} cannot have written it. */
    static @Nullable List<String> split(String line) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        for (int i = 0; i < line.length(); ) {
            int c = line.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\t') {
                fields.add(field.toString());
                field.setLength(0);
            } else if (c == '\\') {
                int meant = unescape(line, i);
                if (meant < 0) {
                    return null;
                }
                field.append((char) meant);
                i += line.charAt(i) == 'u' ? 5 : 1;
            } else if (needsEscape(c)) {
                return null;
            } else {
                field.appendCodePoint(c);
            }
        }
        fields.add(field.toString());
        return fields;
    }

    static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\\' || c == '\t' || c == '\n') {
                out.append('\\').append(c == '\t' ? 't' : c == '\n' ? 'n' : '\\');
            } else if (needsEscape(c)) {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.appendCodePoint(c);
            }
        }
        return out.toString();
    }

    private static boolean needsEscape(int c) {
        return c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
    }

    private static int unescape(String line, int at) {
        int simple = at < line.length() ? "\\tn".indexOf(line.charAt(at)) : -1;
        if (simple >= 0) {
            return "\\\t\n".charAt(simple);
        }
        if (at + 5 > line.length() || line.charAt(at) != 'u') {
            return -1;
        }
        int value = 0;
        for (int i = at + 1; i < at + 5 && value >= 0; i++) {
            value = value << 4 | Character.digit(line.charAt(i), 16);
        }
        return value;
    }
}
