package dev.jysh.builtins.store;

import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.lib.files.PathValue;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyRange;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.profiles.Datum;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.values.CapturedText;
import dev.jysh.shell.values.JoinedText;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.math.BigInteger;

/** Turns data back into values and aliases. Data that makes no sense is an {@link IllegalArgumentException}. */
final class Decoder {
    private final Runner runner;

    /** Functions are defined in the runner's scope, which must be the global one. */
    Decoder(Runner runner) {
        this.runner = runner;
    }

    static Alias alias(String name, Datum datum) {
        return switch (datum.type()) {
            case "text" -> new Alias.Text(name, datum.text());
            case "program" -> new Alias.Program(name, datum.text());
            case "template" -> Alias.Template.parse(name, datum.text());
            default -> throw unknown(datum);
        };
    }

    /** Whether making the value runs code, which may need other variables for its defaults. */
    static boolean holdsFunction(Datum datum) {
        for (Datum item : datum.items()) {
            if (holdsFunction(item)) {
                return true;
            }
        }
        return datum.type().equals("function");
    }

    Object value(Datum datum) {
        String text = datum.text();
        return switch (datum.type()) {
            case "none" -> None.VALUE;
            case "bool" -> text.equals("True");
            case "int" -> Py.integer(new BigInteger(text));
            case "float" -> Double.valueOf(text.replace("inf", "Infinity").replace("nan", "NaN"));
            case "written" -> WrittenNumber.of(number(items(datum, 1)[0]), text);
            case "str" -> text;
            case "path" -> PathValue.of(text);
            case "macro" -> new Macro(text);
            case "function" -> function(text, Py.str(items(datum, 1)[0]));
            case "list" -> PyList.of(items(datum));
            case "tuple" -> PyTuple.of(items(datum));
            case "set", "frozenset" ->
                PySet.of(
                        runner.scope().task(),
                        PyTuple.of(items(datum)),
                        datum.type().equals("frozenset"));
            case "dict" -> dict(items(datum, datum.items().size() / 2 * 2));
            case "range" -> range(items(datum, 3));
            case "slist" -> new SListValue(lines(datum).withStatus(Integer.parseInt(text)));
            case "captured" -> new CapturedText(lines(datum).withStatus(Integer.parseInt(text)));
            case "joined" -> new JoinedText(lines(datum));
            default -> throw unknown(datum);
        };
    }

    /** A {@code def} binds its own name, which may be another variable's by now, so that one is put back. */
    private Object function(String source, String name) {
        if (name.equals("<lambda>")) {
            return runner.evaluate("(" + source + ")");
        }
        Scope scope = runner.scope();
        Object hidden = scope.find(name);
        runner.prepare(source).run(runner);
        Object function = scope.find(name);
        if (function == null) {
            throw new IllegalArgumentException("its source does not define " + name);
        } else if (hidden == null) {
            scope.delete(name);
        } else {
            scope.assign(name, hidden);
        }
        return function;
    }

    private Object[] items(Datum datum, int count) {
        if (datum.items().size() != count) {
            throw new IllegalArgumentException("its " + datum.type() + " has the wrong number of parts");
        }
        return items(datum);
    }

    private Object[] items(Datum datum) {
        Object[] items = new Object[datum.items().size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = value(datum.items().get(i));
        }
        return items;
    }

    private static Object number(Object value) {
        return value instanceof Double ? value : Args.integer(value);
    }

    private static SList lines(Datum datum) {
        SList lines = new SList();
        for (Datum line : datum.items()) {
            lines.add(line.text());
        }
        return lines;
    }

    private static PyDict dict(Object[] parts) {
        PyDict dict = new PyDict();
        for (int i = 0; i < parts.length; i += 2) {
            dict.put(parts[i], parts[i + 1]);
        }
        return dict;
    }

    private static PyRange range(Object[] parts) {
        return new PyRange(Args.integer(parts[0]), Args.integer(parts[1]), Args.integer(parts[2]));
    }

    private static IllegalArgumentException unknown(Datum datum) {
        return new IllegalArgumentException("this jysh does not know the type '" + datum.type() + "'");
    }
}
