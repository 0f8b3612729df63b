package dev.jysh.shell.values;

import dev.jysh.lang.lib.regex.PatternValue;
import dev.jysh.lang.lib.regex.ReModule;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Fields;
import dev.jysh.slist.Grep;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import dev.jysh.text.PatternException;
import java.util.function.UnaryOperator;

/** The four methods that work a line at a time. A list and a stream share their declarations. */
final class Filters {
    /** How one kind of receiver applies each filter. */
    interface Target<S> {
        Object grep(S self, Grep grep);

        Object fields(S self, Fields fields);

        Object map(S self, UnaryOperator<String> function);

        Object head(Task task, S self, long count);

        /** All of the lines, for the cases that cannot work a line at a time. */
        SList all(Task task, S self);
    }

    private Filters() {}

    static <S> void declare(Members<S> members, Target<S> target) {
        members.methodN(
                "grep(pattern, prune=False, field=None, case=False, fixed=False)",
                "The lines in which a regular expression is found, or for which a function is true. prune keeps the"
                        + " others, field looks at one field only, case tells upper case from lower, and fixed takes"
                        + " the pattern as plain text.",
                (task, self, arguments) -> grep(task, target, self, arguments));
        members.method(
                "fields(*n, sep=None)",
                "Those fields of each line, joined by a space. The first is 0 and the last is -1. Fields end at"
                        + " whitespace, or at sep. With no n, each line's fields as a list.",
                (task, self, indexes, sep) -> fields(task, target, self, (PyTuple) indexes, sep));
        members.method("map(f)", "The str() of what a function makes of each line.", (task, self, function) -> {
            PyObject callee = Conversions.function(function, "map");
            return target.map(self, line -> Py.str(callee.call1(task, line)));
        });
        members.method(
                "head(n=10)",
                "The first n lines; if n is negative, all but the last -n.",
                (task, self, count) -> target.head(task, self, Args.toLong(count)));
    }

    private static <S> Object grep(Task task, Target<S> target, S self, Object[] arguments) {
        Grep grep = test(task, arguments[0], Py.truth(arguments[4]));
        grep = Py.truth(arguments[1]) ? grep.pruning() : grep;
        grep = Args.given(arguments[2]) ? grep.inField(Args.toInt(arguments[2])) : grep;
        grep = Py.truth(arguments[3]) ? grep.matchingCase() : grep;
        try {
            return target.grep(self, grep);
        } catch (PatternException e) {
            throw ReModule.error(e);
        }
    }

    private static Grep test(Task task, Object pattern, boolean fixed) {
        String text = Py.text(pattern);
        if (text != null) {
            return fixed ? Grep.text(text) : Grep.regex(text);
        }
        // A compiled pattern brings its own flags.
        Object function = pattern instanceof PatternValue ? Py.getAttribute(task, pattern, "search") : pattern;
        if (!Py.isCallable(function)) {
            throw Errors.typeError("grep() takes a pattern or a function, not " + Py.typeName(pattern));
        }
        return Grep.where(line -> Py.truth(Py.callee(function).call1(task, line)));
    }

    private static <S> Object fields(Task task, Target<S> target, S self, PyTuple wanted, Object sep) {
        String separator = Args.given(sep) ? Args.str(sep, "fields() argument 'sep'") : null;
        if (separator != null && separator.isEmpty()) {
            throw Errors.valueError("empty separator");
        }
        if (wanted.size() == 0) {
            PyList rows = new PyList();
            for (String line : target.all(task, self)) {
                Interruption.check();
                rows.add(PyList.copyOf(Fields.split(line, separator)));
            }
            return rows;
        }
        int[] indexes = new int[wanted.size()];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = Args.toInt(wanted.get(i));
        }
        return target.fields(
                self,
                separator == null ? Fields.of(indexes) : Fields.of(indexes).separatedBy(separator));
    }
}
