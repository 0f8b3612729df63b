package dev.jysh.shell.values;

import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Json;
import dev.jysh.slist.LineStream;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.StringJoiner;

/** The two ends of a pipeline stage that is a chain of methods: the value it starts from, and what becomes of its result. */
public final class Stages {
    /**
     * How a chain ended at the prompt.
     *
     * @param value the result to remember
     * @param shown whether its lines are on the terminal already
     */
    public record Outcome(Object value, boolean shown) {}

    private Stages() {}

    /** The value on which a chain's first method is called. It reads nothing yet. */
    public static Object input(InputStream input) {
        return new StreamValue(LineStream.of(input));
    }

    /** Writes a chain's result in the form that suits the next program, and flushes. */
    public static void write(Task task, Object result, OutputStream out) throws IOException {
        if (result instanceof StreamValue lines) {
            lines.stream().writeTo(out);
        } else if (result instanceof CountsValue counts) {
            SList lines = new SList();
            for (Object line : counts.keys()) {
                lines.add(Py.str(counts.getItem(task, line)) + "\t" + Py.str(line));
            }
            lines.writeTo(out);
        } else if (result instanceof PyList items && !(result instanceof SListValue)) {
            SList lines = new SList();
            for (Object item : items.toArray()) {
                lines.add(line(item));
            }
            lines.writeTo(out);
        } else {
            writePlainly(task, result instanceof PyDict ? line(result) : result, out);
        }
        out.flush();
    }

    /** Writes the value that {@code jysh -c} ends with: a list of strings one a line, None not at all, else its str. */
    public static void writePlainly(Task task, Object value, OutputStream out) throws IOException {
        if (value instanceof StreamValue lines) {
            lines.stream().writeTo(out);
        } else if (value instanceof SListValue list) {
            list.lines().writeTo(out);
        } else if (value instanceof PyList list && isAllText(list)) {
            Conversions.lines(task, list).writeTo(out);
        } else if (value instanceof PlotValue plot) {
            new SList(plot.lines(task)).writeTo(out);
        } else if (value instanceof TableValue table) {
            SList.of(task.host().isTerminal(1) ? table.display(Screens.of(task).width()) : table.str())
                    .writeTo(out);
        } else if (!(value instanceof None)) {
            SList.of(Py.str(value)).writeTo(out);
        }
        out.flush();
    }

    /**
     * Finishes a chain that is the last stage at the prompt. Lines that all come at once are only collected. Lines that
     * keep coming, as from {@code tail -f}, are written to the terminal as they do, and collected while they fit.
     */
    public static Outcome follow(Task task, Object result, OutputStream terminal) throws IOException {
        return result instanceof StreamValue lines
                ? new Follower(terminal, Conversions.captureLimit(task)).follow(lines.stream())
                : new Outcome(result, false);
    }

    /** The exit status of a stage that gave this result. */
    public static int status(Object result) {
        return result instanceof SListValue list ? list.lines().status() : 0;
    }

    /** A row of fields is joined by spaces, as {@code .fields} joins them, and nested data is JSON again. */
    private static String line(Object item) {
        if (item instanceof PySequence row && isAllText(row)) {
            StringJoiner fields = new StringJoiner(" ");
            row.asList().forEach(field -> fields.add(Py.str(field)));
            return fields.toString();
        }
        return item instanceof PyDict || item instanceof PySequence
                ? Json.write(Conversions.toJava(item))
                : Py.str(item);
    }

    private static boolean isAllText(PySequence items) {
        for (int i = 0; i < items.size(); i++) {
            if (Py.text(items.get(i)) == null) {
                return false;
            }
        }
        return true;
    }
}
