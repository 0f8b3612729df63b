package dev.jysh.shell.tab;

import dev.jysh.lang.syntax.Highlight;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Types;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.values.SListValue;
import dev.jysh.shell.values.TableValue;
import dev.jysh.slist.SList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an expression before a dot or a bracket stands for, and calls nothing to do so. Variables, attributes
 * and items are looked up; of a call's result, only the type may be known.
 */
final class Subjects {
    /** Some value of a type. */
    record Some(PyType type) {}

    static final PyType LINES = new SListValue(SList.of()).type();
    static final Some TEXT = new Some(Types.STR);
    private static final String GIVING_LINES = " grep fields sort head tail uniq map split0 each ";
    private static final String GIVING_TABLE = " where select sort group head tail ";
    private static final String GIVING_TEXT = " capitalize casefold center expandtabs format join ljust lower lstrip"
            + " removeprefix removesuffix replace rjust rstrip strip swapcase title upper zfill ";

    private final CodeTokens tokens;
    private final Function<String, @Nullable Object> variables;
    private final Task task;

    Subjects(CodeTokens tokens, Function<String, @Nullable Object> variables, Task task) {
        this.tokens = tokens;
        this.variables = variables;
        this.task = task;
    }

    /** What ends with a token: its value, {@link Some} value, or null. Before the first token is a stage's input. */
    @Nullable
    Object endingAt(int last) {
        String token = tokens.text(last);
        if (last < 0 || token.startsWith("$(")) {
            return new Some(LINES);
        } else if (tokens.is(last, Highlight.Kind.STRING)) {
            return TEXT;
        } else if (tokens.is(last, Highlight.Kind.NAME)) {
            return tokens.is(last - 1, ".") ? attribute(endingAt(last - 2), token) : variables.apply(token);
        }
        int open = token.length() == 1 && ")]}".contains(token) ? tokens.enclosing(last) : -1;
        if (open < 0) {
            return null;
        } else if (token.equals("}")) {
            return new Some(Types.DICT);
        } else if (token.equals("]")) {
            return tokens.endsOperand(open - 1) ? item(endingAt(open - 1), open + 1, last) : new Some(Types.LIST);
        }
        return tokens.endsOperand(open - 1) ? result(open - 1) : null;
    }

    /** The help of the function that ends with a token. */
    @Nullable
    Help helpAt(int last) {
        if (tokens.is(last - 1, ".") && endingAt(last - 2) instanceof Some some) {
            return help(some, tokens.text(last));
        }
        return endingAt(last) instanceof PyObject object ? object.help() : null;
    }

    /** The keys of the dict, or the columns of the table, that ends with a token. */
    List<Object> keysOf(int last) {
        Object subject = endingAt(last);
        if (subject instanceof TableValue && attribute(subject, "columns") instanceof PySequence columns) {
            return columns.asList();
        }
        return subject instanceof PyDict entries ? entries.keys() : List.of();
    }

    static Collection<String> attributes(Object subject) {
        return subject instanceof Some some ? some.type().memberNames() : Attributes.names(subject);
    }

    static @Nullable Help help(Object subject, String attribute) {
        return Attributes.help(subject instanceof Some some ? some.type() : subject, attribute);
    }

    private @Nullable Object attribute(@Nullable Object owner, String name) {
        if (owner == null) {
            return null;
        } else if (typeOf(owner).isSubtypeOf(LINES)) {
            // Reading these would go through every line.
            switch (name) {
                case "s", "spstr", "n", "nlstr" -> {
                    return TEXT;
                }
                case "l", "list", "p", "paths" -> {
                    return new Some(Types.LIST);
                }
                default -> {}
            }
        }
        return owner instanceof Some ? null : Attributes.find(task, owner, name);
    }

    private @Nullable Object item(@Nullable Object owner, int from, int to) {
        if (owner == null) {
            return null;
        }
        StringBuilder index = new StringBuilder();
        for (int at = from; at < to; at++) {
            if (tokens.is(at, ":")) {
                return new Some(typeOf(owner));
            }
            index.append(tokens.text(at));
        }
        if (typeOf(owner).isSubtypeOf(LINES) || typeOf(owner).isSubtypeOf(Types.STR)) {
            return TEXT;
        }
        Object key = key(index.toString(), tokens.is(from, Highlight.Kind.STRING));
        if (owner instanceof PySequence items && key instanceof Long at && at >= -items.size() && at < items.size()) {
            return items.get(Math.floorMod(at, items.size()));
        }
        return owner instanceof PyDict entries && key != null ? entries.get(key) : null;
    }

    private @Nullable Object key(String index, boolean quoted) {
        if (quoted) {
            CodeString string = CodeString.of(index.substring(0, index.length() - 1), 0);
            return string == null ? null : string.value();
        }
        return Names.isNumber(index.startsWith("-") ? index.substring(1) : index)
                ? Long.valueOf(index)
                : variables.apply(index);
    }

    private @Nullable Object result(int callee) {
        String name = tokens.text(callee);
        Object owner = tokens.is(callee - 1, ".") ? endingAt(callee - 2) : null;
        PyType type = owner == null ? Types.NONE : typeOf(owner);
        if (type.isSubtypeOf(TableValue.TYPE) ? GIVING_TABLE.contains(" " + name + " ") : name.equals("table")) {
            return new Some(TableValue.TYPE);
        } else if (type.isSubtypeOf(LINES)) {
            return GIVING_LINES.contains(" " + name + " ")
                    ? new Some(LINES)
                    : name.equals("counts") ? new Some(Types.DICT) : null;
        } else if (type.isSubtypeOf(Types.STR)) {
            return GIVING_TEXT.contains(" " + name + " ") ? TEXT : name.contains("split") ? new Some(Types.LIST) : null;
        }
        return endingAt(callee) instanceof PyType made ? new Some(made) : null;
    }

    private static PyType typeOf(Object subject) {
        return subject instanceof Some some ? some.type() : Py.typeOf(subject);
    }
}
