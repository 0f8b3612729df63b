package dev.jysh.lang.lib.regex;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.text.PatternException;
import dev.jysh.text.PythonPattern;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The replacement text of {@code sub}, with its escapes and its references to groups. */
final class Template {
    private final String source;
    private final PythonPattern pattern;

    /** There is one more text than there are groups: they alternate. */
    private final List<String> texts = new ArrayList<>();

    private final List<Integer> groups = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int at;

    Template(Object value, PythonPattern pattern) {
        String given = Py.text(value);
        if (given == null) {
            Py.hash(value);
            throw Errors.typeError("decoding to str: need a bytes-like object, " + Py.typeName(value) + " found");
        }
        this.source = given;
        this.pattern = pattern;
        while (at < source.length()) {
            char c = source.charAt(at++);
            if (c == '\\') {
                escape(at - 1);
            } else {
                text.append(c);
            }
        }
        texts.add(text.toString());
    }

    void expand(IntFunction<@Nullable String> groupText, StringBuilder out) {
        for (int i = 0; i < groups.size(); i++) {
            out.append(texts.get(i)).append(Objects.requireNonNullElse(groupText.apply(groups.get(i)), ""));
        }
        out.append(texts.get(groups.size()));
    }

    private void escape(int start) {
        if (at == source.length()) {
            throw error("bad escape (end of pattern)", start);
        }
        char c = source.charAt(at);
        String octal = digits('7', 3);
        if (c == '0' || octal.length() == 3) {
            at += octal.length();
            if (Integer.parseInt(octal, 8) > 0377) {
                throw error("octal escape value \\" + octal + " outside of range 0-0o377", start);
            }
            text.append((char) Integer.parseInt(octal, 8));
        } else if (c >= '1' && c <= '9') {
            String number = digits('9', 2);
            at += number.length();
            refer(new BigInteger(number), start + 1);
        } else if (source.charAt(at++) == 'g') {
            named();
        } else if ("abfnrtv\\".indexOf(c) >= 0) {
            text.append("\007\b\f\n\r\t\013\\".charAt("abfnrtv\\".indexOf(c)));
        } else if (c < 0x80 && Character.isLetter(c)) {
            throw error("bad escape \\" + c, start);
        } else {
            text.append('\\').append(c);
        }
    }

    /** The digits that come next, left unread. */
    private String digits(char highest, int most) {
        int end = at;
        while (end < source.length() && end - at < most && source.charAt(end) >= '0' && source.charAt(end) <= highest) {
            end++;
        }
        return source.substring(at, end);
    }

    private void named() {
        if (!source.startsWith("<", at)) {
            throw error("missing <", at);
        }
        int start = ++at;
        int end = source.indexOf('>', start);
        if (end == start || start == source.length()) {
            throw error("missing group name", start);
        } else if (end < 0) {
            throw error("missing >, unterminated name", start);
        }
        String name = source.substring(start, end);
        boolean numeric = digits('9', name.length()).equals(name);
        at = end + 1;
        Integer number = pattern.groupNames().get(name);
        if (numeric || number != null) {
            refer(number == null ? new BigInteger(name) : BigInteger.valueOf(number), start);
        } else if (name.matches("(?U)[^\\W\\d]\\w*")) {
            throw Errors.indexError("unknown group name " + Py.repr(name));
        } else {
            throw error("bad character in group name " + Py.repr(name), start);
        }
    }

    private void refer(BigInteger group, int place) {
        if (group.compareTo(BigInteger.valueOf(pattern.groupCount())) > 0) {
            throw error("invalid group reference " + group, place);
        }
        texts.add(text.toString());
        text.setLength(0);
        groups.add(group.intValue());
    }

    private PyError error(String reason, int place) {
        return ReModule.error(new PatternException(reason, source, place));
    }
}
