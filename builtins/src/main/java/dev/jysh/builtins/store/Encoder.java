package dev.jysh.builtins.store;

import dev.jysh.builtins.base.Failure;
import dev.jysh.lang.eval.PyFunction;
import dev.jysh.lang.lib.files.PathValue;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyRange;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.profiles.Datum;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.values.CapturedText;
import dev.jysh.shell.values.JoinedText;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns values and aliases into data, in the types that docs/formats.md lists. */
final class Encoder {
    private Encoder() {}

    static Datum of(Alias alias) {
        String type =
                alias instanceof Alias.Template ? "template" : alias instanceof Alias.Program ? "program" : "text";
        return Datum.of(type, alias.text());
    }

    /** A value that is not data is a {@link Failure} that says why. */
    static Datum of(Object value) {
        return encode(value, 0);
    }

    private static Datum encode(Object value, int depth) {
        Interruption.check();
        if (depth >= Datum.MAX_DEPTH) {
            throw new Failure("it holds itself, or nests more than " + Datum.MAX_DEPTH + " deep");
        }
        Datum scalar = scalar(value);
        if (scalar != null) {
            return scalar;
        } else if (value instanceof SListValue list) {
            return collection("slist", Integer.toString(list.lines().status()), list.lines(), depth);
        } else if (value instanceof CapturedText text) {
            SList lines = text.lines();
            return collection("captured", Integer.toString(lines.status()), lines, depth);
        } else if (value instanceof JoinedText joined) {
            return collection("joined", "", joined.items(), depth);
        } else if (value instanceof PySequence sequence) {
            return collection(value instanceof PyTuple ? "tuple" : "list", "", sequence.asList(), depth);
        } else if (value instanceof PySet set) {
            return collection(set.isFrozen() ? "frozenset" : "set", "", set.asList(), depth);
        } else if (value instanceof PyRange range) {
            return collection("range", "", List.of(range.start(), range.stop(), range.step()), depth);
        } else if (value instanceof PyDict dict) {
            List<Object> parts = new ArrayList<>();
            for (Object key : dict.keys()) {
                parts.add(key);
                parts.add(None.or(dict.get(key)));
            }
            return collection("dict", "", parts, depth);
        }
        throw new Failure("a value of type " + Py.typeName(value) + " is not data");
    }

    private static @Nullable Datum scalar(Object value) {
        if (value == None.VALUE) {
            return Datum.of("none", "");
        } else if (value instanceof Boolean || value instanceof Double) {
            return Datum.of(Py.typeName(value), Py.repr(value));
        } else if (value instanceof Long || value instanceof BigInteger) {
            return Datum.of("int", value.toString());
        } else if (value instanceof WrittenNumber number) {
            return new Datum("written", number.str(), List.of(of(WrittenNumber.plain(number))));
        } else if (value instanceof String text) {
            return Datum.of("str", text);
        } else if (value instanceof PathValue path) {
            return Datum.of("path", path.fileName());
        } else if (value instanceof Macro macro) {
            return Datum.of("macro", macro.text());
        }
        return value instanceof PyFunction function ? function(function) : null;
    }

    private static Datum function(PyFunction function) {
        if (function.isClosure()) {
            throw new Failure("the function " + function.name() + " uses variables of the function that made it");
        }
        String text = function.sourceText();
        List<String> original = Arrays.asList(function.source().text().split("\n", -1))
                .subList(function.line() - 1, function.line() - 1 + text.split("\n", -1).length);
        // Moving it to the margin would change a string or a here-document that spans lines.
        boolean spans = text.contains("'''") || text.contains("\"\"\"") || text.contains("<<");
        if (spans
                && !function.isLambda()
                && Character.isWhitespace(original.get(0).charAt(0))) {
            text = "if True:\n" + String.join("\n", original);
        }
        return new Datum("function", text, List.of(Datum.of("str", function.name())));
    }

    private static Datum collection(String type, String text, List<?> items, int depth) {
        List<Datum> parts = new ArrayList<>(items.size());
        for (Object item : items) {
            parts.add(encode(item, depth + 1));
        }
        return new Datum(type, text, parts);
    }
}
