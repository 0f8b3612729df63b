package dev.jysh.lang.core;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Utf8;
import java.io.IOException;

/** What {@code help(x)} prints. */
public final class HelpText {
    private static final String INDENT = "    ";

    private HelpText() {}

    /** A function's signature and help; for a type, a module or any other value, also those of its members. */
    public static String of(Object value) {
        Help own = value instanceof PyObject object ? object.help() : null;
        StringBuilder text =
                new StringBuilder(entry(own != null ? own : Py.typeOf(value).help()));
        if (own == null || value instanceof PyType || value instanceof PyModule) {
            for (String name : Attributes.names(value)) {
                Help member = Attributes.help(value, name);
                if (member != null && member.name().equals(name)) {
                    text.append('\n').append(entry(member).indent(INDENT.length()));
                }
            }
        }
        return text.toString();
    }

    private static String entry(Help help) {
        return (help.signature().isEmpty() ? help.name() : help.signature()) + "\n"
                + help.doc().strip().indent(INDENT.length());
    }

    static None print(Task task, Object value) {
        String text = value == Args.ABSENT ? "help(x) describes a function, a type, a module or a value.\n" : of(value);
        try {
            task.host().output().write(Utf8.encode(text));
        } catch (IOException failure) {
            throw Errors.os(failure);
        }
        return None.VALUE;
    }
}
