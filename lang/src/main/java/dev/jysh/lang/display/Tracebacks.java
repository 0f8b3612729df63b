package dev.jysh.lang.display;

import dev.jysh.lang.syntax.Highlight;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.TracePoint;
import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes an exception with the frames of the user's code that it passed through. */
public final class Tracebacks {
    /** How often the same place is shown in a row, and how many places are shown at each end of a long traceback. */
    private static final int MOST_REPEATS = 3;

    private static final int EACH_END = 10;
    private static final int LONGEST_VALUE = 100;

    /** How much each frame shows. */
    public enum Mode {
        /** Its line. */
        PLAIN,
        /** Its line and those around it. */
        CONTEXT,
        /** Also the values of the variables that the line names. */
        VERBOSE
    }

    private final Mode mode;
    private final StringBuilder out = new StringBuilder();

    private Tracebacks(Mode mode) {
        this.mode = mode;
    }

    /** The whole report, after those of the exceptions that led to it. It ends with a newline. */
    public static String render(PyException exception, Mode mode) {
        List<PyException> chain = new ArrayList<>();
        for (PyException link = exception; link != null && !chain.contains(link) && chain.size() < EACH_END; ) {
            chain.add(link);
            link = link.cause() != null ? link.cause() : link.visibleContext();
        }
        Tracebacks report = new Tracebacks(mode);
        for (int i = chain.size() - 1; i >= 0; i--) {
            report.write(chain.get(i));
            if (i > 0) {
                report.out.append(
                        chain.get(i - 1).cause() != null
                                ? "\nThe above exception was the direct cause of the following exception:\n\n"
                                : "\nDuring handling of the above exception, another exception occurred:\n\n");
            }
        }
        return report.out.toString();
    }

    private void write(PyException exception) {
        List<TracePoint> points = new ArrayList<>(exception.traceback());
        Collections.reverse(points);
        SyntaxError fault = exception.syntaxError();
        if (fault != null && !points.isEmpty() && holds(points.get(points.size() - 1), fault)) {
            points.remove(points.size() - 1);
        }
        if (!points.isEmpty()) {
            out.append("Traceback (most recent call last):\n");
            writeFrames(points);
        }
        if (fault != null) {
            int offset = Math.min(
                    fault.offset(), fault.source().text().stripTrailing().length());
            out.append(heading(fault.source(), offset)).append('\n');
            out.append(new Excerpt(fault.source(), offset, fault.end()).plain("    ", true));
        }
        String message = fault != null ? fault.getMessage() : text(exception, false);
        writeLines(exception.type().name() + (message.isEmpty() ? "" : ": " + message) + exception.hint());
        for (Object note : exception.notes()) {
            writeLines(text(note, false));
        }
    }

    /** A host may find a statement bad only on reaching it. Its frame would show the fault's line a second time. */
    private static boolean holds(TracePoint point, SyntaxError fault) {
        return point.source().equals(fault.source()) && point.start() <= fault.offset();
    }

    private void writeLines(String text) {
        for (String line : text.split("\n", -1)) {
            out.append(Printable.escape(line)).append('\n');
        }
    }

    private void writeFrames(List<TracePoint> points) {
        int shown = 0;
        for (int i = 0; i < points.size(); ) {
            int run = 1;
            while (i + run < points.size() && isSamePlace(points.get(i), points.get(i + run))) {
                run++;
            }
            if (shown++ == EACH_END && points.size() - i > 2 * EACH_END) {
                out.append("  [").append(points.size() - i - EACH_END).append(" more frames]\n");
                i = points.size() - EACH_END;
                continue;
            }
            for (TracePoint point : points.subList(i, i + Math.min(run, MOST_REPEATS))) {
                writeFrame(point);
            }
            if (run > MOST_REPEATS) {
                int more = run - MOST_REPEATS;
                out.append("  [Previous line repeated ")
                        .append(more)
                        .append(more == 1 ? " more time]\n" : " more times]\n");
            }
            i += run;
        }
    }

    private static boolean isSamePlace(TracePoint one, TracePoint other) {
        return one.start() == other.start() && one.source().equals(other.source());
    }

    private static String heading(Source source, int offset) {
        return "  File \"" + Printable.escape(source.name()) + "\", line " + source.line(offset);
    }

    private void writeFrame(TracePoint point) {
        Source source = point.source();
        out.append(heading(source, point.start()))
                .append(", in ")
                .append(point.function())
                .append('\n');
        Excerpt excerpt = new Excerpt(source, point.start(), point.end());
        boolean oneLine = source.text().stripTrailing().indexOf('\n') < 0;
        out.append(mode == Mode.PLAIN || oneLine ? excerpt.plain("    ", false) : excerpt.withNeighbours());
        if (mode == Mode.VERBOSE) {
            writeVariables(point);
        }
    }

    private void writeVariables(TracePoint point) {
        Source source = point.source();
        Set<String> seen = new HashSet<>();
        for (Highlight piece :
                Highlight.of(source.text(), source.lineStart(point.start()), source.lineEnd(point.start()))) {
            String name = source.textOf(piece);
            boolean variable =
                    piece.kind() == Highlight.Kind.NAME && !source.text().startsWith(".", piece.start() - 1);
            Object value = variable && seen.add(name) ? point.variables().apply(name) : null;
            if (value != null && !Py.isCallable(value) && !(value instanceof PyModule)) {
                String shown = text(value, true);
                writeLines("        " + name + " = "
                        + (shown.length() > LONGEST_VALUE ? shown.substring(0, LONGEST_VALUE) + "..." : shown));
            }
        }
    }

    /** A value that cannot be shown must not hide the error that is being reported. */
    private static String text(Object value, boolean quoted) {
        try {
            return quoted ? Py.repr(value) : Py.str(value);
        } catch (PyError | StackOverflowError | OutOfMemoryError failure) {
            return "<unprintable " + Py.typeName(value) + ">";
        }
    }
}
