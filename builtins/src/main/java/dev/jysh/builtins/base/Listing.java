package dev.jysh.builtins.base;

import dev.jysh.lang.value.PyDict;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;

/** Prints what users named or typed: exactly into a pipe or a file, and harmlessly on a terminal. */
public final class Listing {
    private static final int WIDTH = 78;

    private Listing() {}

    /** Prints a text and a newline. Its own newlines and tabs stay as they are. */
    public static void line(Invocation call, String text) throws IOException {
        if (!call.streams().isTerminal(1)) {
            call.println(text);
            return;
        }
        StringBuilder shown = new StringBuilder();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (c == '\n' || c == '\t') {
                shown.append(Printable.escape(text.substring(start, i))).append(c);
                start = i + 1;
            }
        }
        call.print(shown.toString());
    }

    /** Prints names with their values in a column, or gives them as a dict to {@code x = %name}. */
    public static void table(Invocation call, Map<String, String> rows, String separator) throws IOException {
        if (isAssigned(call)) {
            call.give(PyDict.copyOf(rows));
            return;
        }
        int width = 0;
        for (String name : rows.keySet()) {
            width = Math.max(width, name.length());
        }
        for (Map.Entry<String, String> row : rows.entrySet()) {
            line(call, row.getKey() + " ".repeat(width - row.getKey().length()) + separator + row.getValue());
        }
    }

    /** Prints names as a paragraph on a terminal and otherwise one a line, or gives them as an SList to {@code x = %name}. */
    public static void names(Invocation call, Collection<String> names) throws IOException {
        if (isAssigned(call)) {
            call.give(new SListValue(new SList(names)));
        } else if (call.streams().isTerminal(1)) {
            call.println(Paragraph.wrap(String.join(" ", names), WIDTH, 0));
        } else {
            call.println(String.join("\n", names));
        }
    }

    /** Prints a text, or gives it to {@code x = %name}. */
    public static void text(Invocation call, String text) throws IOException {
        if (isAssigned(call)) {
            call.give(text);
        } else {
            line(call, text);
        }
    }

    public static boolean isAssigned(Invocation call) {
        return call.use() == Invocation.Use.ASSIGNED;
    }
}
