package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;

/** The lines that a {@code <<} redirection feeds in. They are filled in when the parser reaches the end of the line. */
public final class HereDocument {
    final int operator;
    final String delimiter;
    private final boolean expands;
    private final boolean stripsTabs;
    private List<Part> body = List.of();
    private boolean terminated;
    private boolean needsBash;
    int start;
    int end;
    String lines = "";

    HereDocument(int operator, String delimiter, boolean expands, boolean stripsTabs) {
        this.operator = operator;
        this.delimiter = delimiter;
        this.expands = expands;
        this.stripsTabs = stripsTabs;
    }

    public List<Part> body() {
        return body;
    }

    boolean terminated() {
        return terminated;
    }

    boolean needsBash() {
        return needsBash;
    }

    /** Reads from the start of a line up to the end of the delimiter's line, leaving that line's newline. */
    void read(Cursor in) {
        start = in.at;
        List<String> found = new ArrayList<>();
        String indent = "";
        boolean continued = false;
        while (!in.atEnd()) {
            String line = in.restOfLine();
            int tabs = 0;
            while (stripsTabs && !continued && line.startsWith("\t", tabs)) {
                tabs++;
            }
            line = line.substring(tabs);
            // In an indented block of code the document may be indented with the block.
            if (!continued && (line.equals(delimiter) || line.equals(in.indent + delimiter))) {
                indent = line.equals(delimiter) ? "" : in.indent;
                terminated = true;
                break;
            }
            continued = expands && endsInEscape(line);
            found.add(line);
            in.take("\n");
        }
        end = in.at;
        StringBuilder text = new StringBuilder();
        for (String line : found) {
            text.append(line, line.startsWith(indent) ? indent.length() : 0, line.length())
                    .append('\n');
        }
        lines = text.toString();
        in.mark(Span.Kind.STRING, start);
        body = expands ? expandable(in) : List.of(new Part.Text(lines, true));
    }

    private List<Part> expandable(Cursor outer) {
        Cursor in = outer.nested(lines);
        try {
            List<Part> parts = new WordReader(in).parts(WordReader.Mode.DOCUMENT, "");
            needsBash = in.bashOnly > 0;
            return parts;
        } catch (SyntaxFault e) {
            // sh reports a fault in a document when the command runs, not when it is read.
            needsBash = true;
            return List.of();
        }
    }

    private static boolean endsInEscape(String line) {
        int count = 0;
        while (count < line.length() && line.charAt(line.length() - 1 - count) == '\\') {
            count++;
        }
        return count % 2 == 1;
    }
}
