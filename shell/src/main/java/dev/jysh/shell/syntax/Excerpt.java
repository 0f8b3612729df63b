package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The source of a node, which can be written out again as a script that stands alone. */
public final class Excerpt {
    private final Cursor source;
    private final int start;
    private final int end;

    Excerpt(Cursor source, int start, int end) {
        this.source = source;
        this.start = start;
        this.end = end;
    }

    /** All of a text that is not parsed. */
    public static Excerpt of(String text) {
        return new Excerpt(new Cursor(text, 0, "", String::isEmpty), 0, text.length());
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** The text as typed. */
    public String text() {
        return source.text.substring(start, end);
    }

    /** The line on which it starts, counted from 1. */
    public int line() {
        int line = 1;
        for (int at = source.text.indexOf('\n'); at >= 0 && at < start; at = source.text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }

    /** Each {@code $name} and {@code $$} in it, in order, outside here-documents and backticks. */
    public List<Reference> references() {
        List<Reference> inside = new ArrayList<>();
        for (Reference reference : source.references) {
            if (reference.start() >= start && reference.end() <= end) {
                inside.add(reference);
            }
        }
        return inside;
    }

    /** The first word of each simple command in it, as typed. */
    public List<String> commandWords() {
        List<String> words = new ArrayList<>();
        for (Span span : source.spans) {
            if (span.kind() == Span.Kind.COMMAND && span.start() >= start && span.end() <= end) {
                words.add(source.text.substring(span.start(), span.end()));
            }
        }
        return words;
    }

    /** Whether it defines a function, whose body runs later than the rest. */
    public boolean definesFunction() {
        for (int offset : source.functions) {
            if (offset >= start && offset < end) {
                return true;
            }
        }
        return false;
    }

    /**
     * The text with some stretches replaced and with exactly its own here-documents, whose lines may stand outside it,
     * just as those of an earlier stage may stand inside it.
     */
    public String script(List<Edit> edits) {
        TreeMap<Integer, Edit> ordered = new TreeMap<>();
        for (Edit edit : edits) {
            ordered.put(edit.start(), edit);
        }
        StringBuilder after = new StringBuilder();
        for (HereDocument document : source.documents) {
            boolean own = document.operator >= start && document.operator < end;
            boolean inside = document.start >= start && document.start < end;
            String whole = document.lines + document.delimiter;
            if (inside) {
                ordered.put(document.start, new Edit(document.start, document.end, own ? whole : ""));
            } else if (own) {
                after.append('\n').append(whole);
            }
        }
        StringBuilder script = new StringBuilder();
        int done = start;
        for (Edit edit : ordered.values()) {
            if (edit.start() >= done) {
                script.append(source.text, done, edit.start()).append(edit.text());
                done = Math.min(edit.end(), end);
            }
        }
        return script.append(source.text, done, end).append(after).toString();
    }

    /** Text to stand in place of a stretch of the source. */
    public record Edit(int start, int end, String text) {}

    /** Where a variable is used, and whether double quotes surround it. */
    public record Reference(int start, int end, Part.Variable variable, boolean quoted) {}
}
