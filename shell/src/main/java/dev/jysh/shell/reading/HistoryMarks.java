package dev.jysh.shell.reading;

import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.syntax.Span;
import java.util.TreeSet;

/** Replaces {@code !!} and {@code !$} in a typed line's unquoted arguments with the last line and its last word. */
public final class HistoryMarks {
    private HistoryMarks() {}

    public static String expand(String line, String previous, Runner runner) {
        if (!line.contains("!!") && !line.contains("!$")) {
            return line;
        }
        TreeSet<Integer> marks = new TreeSet<>();
        int first = line.length() - line.stripLeading().length();
        String rest = line.substring(Math.min(line.length(), first + 2));
        // !!cmd is a capture, so at the start the mark must stand alone or before an option or an operator.
        boolean alone = rest.isBlank()
                || (rest.startsWith(" ") && "-|&;<>".indexOf(rest.strip().charAt(0)) >= 0);
        boolean startsWithLastLine = line.startsWith("!!", first) && alone;
        boolean startsWithLastWord = line.startsWith("!$", first) && (alone || rest.startsWith(" "));
        if (startsWithLastLine || startsWithLastWord) {
            marks.add(first);
        }
        for (Span span : Outline.of(line, runner).spans()) {
            if (span.kind() == Span.Kind.HISTORY) {
                marks.add(span.start());
            }
        }
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (int mark : marks) {
            if (mark >= done) {
                out.append(line, done, mark);
                out.append(line.startsWith("!!", mark) ? previous.strip() : lastWord(previous, runner));
                done = mark + 2;
            }
        }
        return out.append(line, done, line.length()).toString();
    }

    /** A line's last word as it was typed, with its quotes. */
    static String lastWord(String line, Runner runner) {
        Span last = null;
        for (Span span : Outline.of(line, runner).spans()) {
            if (span.command() >= 0 && (last == null || span.end() >= last.end())) {
                last = span;
            }
        }
        String bare = line.strip();
        return last != null ? line.substring(last.start(), last.end()) : bare.substring(bare.lastIndexOf(' ') + 1);
    }
}
