package dev.jysh.lang.lib.json;

import dev.jysh.lang.lib.base.Place;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.CodePoints;
import dev.jysh.text.Interruption;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;

/** Parses one JSON text. */
final class JsonReader {
    static final PyType ERROR = Errors.VALUE_ERROR.subtype(
            "json.decoder.JSONDecodeError", "The text is not JSON.", JsonReader::defineError);

    private static final List<String> CONSTANTS = List.of("NaN", "Infinity", "-Infinity");

    /** Code's own functions to make values with; each may be None. */
    record Hooks(Object object, Object real, Object integer, Object constant, Object pairs) {}

    private final Task task;
    private final String text;
    private final Hooks hooks;
    private final boolean strict;
    private int at;

    JsonReader(Task task, String text, Hooks hooks, boolean strict) {
        this.task = task;
        this.text = text;
        this.hooks = hooks;
        this.strict = strict;
    }

    Object document() {
        if (text.startsWith("\uFEFF")) {
            throw error("Unexpected UTF-8 BOM (decode using utf-8-sig)", 0);
        }
        Object value = value();
        skipSpace();
        if (at < text.length()) {
            throw error("Extra data", at);
        }
        return value;
    }

    private Object value() {
        Interruption.check();
        if (take("\"")) {
            return string();
        } else if (text.startsWith("{", at) || text.startsWith("[", at)) {
            task.enter();
            try {
                return text.charAt(at++) == '{' ? object() : array();
            } finally {
                task.leave();
            }
        } else if (take("null")) {
            return None.VALUE;
        } else if (take("true")) {
            return true;
        } else if (take("false")) {
            return false;
        }
        for (String constant : CONSTANTS) {
            if (take(constant)) {
                return hooks.constant == None.VALUE
                        ? Double.valueOf(constant)
                        : Py.call(task, hooks.constant, constant);
            }
        }
        return number();
    }

    private Object object() {
        PyDict members = new PyDict();
        PyList pairs = new PyList();
        for (boolean more = !take("}"); more; more = continues("}")) {
            expect("\"", "property name enclosed in double quotes");
            String key = string();
            expect(":", "':' delimiter");
            if (hooks.pairs == None.VALUE) {
                members.put(key, value());
            } else {
                pairs.add(PyTuple.of(key, value()));
            }
        }
        if (hooks.pairs != None.VALUE) {
            return Py.call(task, hooks.pairs, pairs);
        }
        return hooks.object == None.VALUE ? members : Py.call(task, hooks.object, members);
    }

    private PyList array() {
        PyList items = new PyList();
        for (boolean more = !take("]"); more; more = continues("]")) {
            items.add(value());
        }
        return items;
    }

    private boolean continues(String closer) {
        if (take(closer)) {
            return false;
        }
        expect(",", "',' delimiter");
        return true;
    }

    private Object number() {
        int start = at;
        int first = text.startsWith("-", at) ? at + 1 : at;
        int whole = text.startsWith("0", first) ? first + 1 : afterDigits(first);
        if (whole == first) {
            throw error("Expecting value", start);
        }
        at = text.startsWith(".", whole) && afterDigits(whole + 1) > whole + 1 ? afterDigits(whole + 1) : whole;
        if (text.regionMatches(true, at, "e", 0, 1)) {
            int power = at + (text.startsWith("+", at + 1) || text.startsWith("-", at + 1) ? 2 : 1);
            at = afterDigits(power) > power ? afterDigits(power) : at;
        }
        String digits = text.substring(start, at);
        Object hook = at > whole ? hooks.real : hooks.integer;
        if (hook != None.VALUE) {
            return Py.call(task, hook, digits);
        } else if (at > whole) {
            return Double.valueOf(digits);
        }
        return digits.length() < 19 ? Long.valueOf(digits) : Py.integer(new BigInteger(digits));
    }

    private int afterDigits(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** The rest of a string whose opening quote has been read. */
    private String string() {
        int opening = at - 1;
        StringBuilder out = new StringBuilder();
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '"') {
                return out.toString();
            } else if (c < ' ' && strict) {
                throw error("Invalid control character at", at - 1);
            }
            out.append(c == '\\' && at < text.length() ? escaped() : c);
        }
        throw error("Unterminated string starting at", opening);
    }

    private char escaped() {
        char letter = text.charAt(at++);
        int simple = "\"\\/bfnrt".indexOf(letter);
        if (simple >= 0) {
            return "\"\\/\b\f\n\r\t".charAt(simple);
        } else if (letter != 'u') {
            throw error("Invalid \\escape", at - 2);
        }
        for (int i = at; i < at + 4; i++) {
            if (at + 4 >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
                throw error("Invalid \\uXXXX escape", at - 1);
            }
        }
        at += 4;
        return (char) HexFormat.fromHexDigits(text, at - 4, at);
    }

    private void expect(String token, String description) {
        if (!take(token)) {
            throw error("Expecting " + description, at);
        }
    }

    private boolean take(String token) {
        skipSpace();
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void skipSpace() {
        while (at < text.length() && text.charAt(at) <= ' ' && " \t\n\r".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    private static void defineError(Members<PyException> m) {
        m.function("JSONDecodeError(msg, doc, pos)", "An error at a place in a text.", (task, reason, doc, index) -> {
            String text = Args.str(doc, "doc");
            int offset = CodePoints.offset(text, Math.max(0, Math.min(Args.toInt(index), CodePoints.length(text))));
            return error(Py.str(reason), text, offset).exception();
        });
    }

    private PyError error(String reason, int offset) {
        return error(reason, text, offset);
    }

    private static PyError error(String reason, String text, int offset) {
        Place place = Place.of(text, offset);
        PyError error = Errors.of(
                ERROR,
                reason + ": line " + place.line() + " column " + place.column() + " (char " + place.position() + ")");
        error.exception().put("msg", reason);
        error.exception().put("doc", text);
        place.addTo(error.exception());
        return error;
    }
}
