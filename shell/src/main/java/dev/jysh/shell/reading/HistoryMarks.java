package dev.jysh.shell.reading;

import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.syntax.Span;
import java.util.TreeSet;

/**
 * Replaces {@code !!} and {@code !$} in a typed line's unquoted arguments with the last line and its last word, and
 * {@code ^old^new} with the last line corrected.
 */
public final class HistoryMarks {
    private HistoryMarks() {}

    public static String expand(String line, String previous, Runner runner) {
        if (line.startsWith("^")) {
            return corrected(line, previous);
        } else if (!line.contains("!!") && !line.contains("!$")) {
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
                String text = line.startsWith("!!", mark) ? previous.strip() : lastWord(previous, runner);
                for (done = mark + 2; isModifier(line, done); done += 2) {
                    text = modified(text, line.charAt(done + 1));
                }
                out.append(text);
            }
        }
        return out.append(line, done, line.length()).toString();
    }

    /** The last line after {@code ^old^new^more}; the line itself if there is nothing to replace. */
    private static String corrected(String line, String previous) {
        String[] parts = line.split("\\^", 4);
        int at = parts[1].isEmpty() || previous.startsWith("^") ? -1 : previous.indexOf(parts[1]);
        if (at < 0) {
            return line;
        }
        return previous.substring(0, at)
                + (parts.length > 2 ? parts[2] : "")
                + previous.substring(at + parts[1].length())
                + (parts.length > 3 ? parts[3] : "");
    }

    /** More letters make it text, as in {@code scp file !$:tmp}. */
    private static boolean isModifier(String line, int at) {
        return line.startsWith(":", at)
                && at + 1 < line.length()
                && "htre".indexOf(line.charAt(at + 1)) >= 0
                && (at + 2 == line.length() || !Character.isLetter(line.charAt(at + 2)));
    }

    private static String modified(String path, char modifier) {
        int slash = path.lastIndexOf('/');
        int dot = path.lastIndexOf('.');
        return switch (modifier) {
            case 'h' -> slash < 0 ? path : path.substring(0, slash);
            case 't' -> path.substring(slash + 1);
            case 'r' -> dot > slash ? path.substring(0, dot) : path;
            default -> dot > slash ? path.substring(dot) : path;
        };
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
