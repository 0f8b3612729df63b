package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one simple command with its redirections (POSIX 2.9.1 and 2.7), or a chain of methods in its place. */
final class SimpleCommandReader {
    private static final List<String> DECLARING =
            List.of("declare", "typeset", "local", "readonly", "export", "let", "eval");

    private final Cursor in;
    private final WordReader words;

    SimpleCommandReader(Cursor in) {
        this.in = in;
        this.words = new WordReader(in);
    }

    Command command() {
        int start = in.at;
        int end = start;
        int bashOnly = in.bashOnly;
        List<Assignment> assignments = new ArrayList<>();
        List<Word> arguments = new ArrayList<>();
        List<Redirect> redirects = new ArrayList<>();
        while (true) {
            end = Math.max(end, redirects(start, redirects));
            if (!words.atWord()) {
                break;
            }
            if (arguments.isEmpty() && assignmentEnd() > 0) {
                assignment(start, assignments);
            } else if (arguments.isEmpty()) {
                Word name = word(Span.Kind.COMMAND, start);
                arguments.add(name);
                Command raw = name.start() == start ? rawMagic(name) : null;
                if (raw != null) {
                    return raw;
                }
            } else {
                arguments.add(word(Span.Kind.ARGUMENT, start));
                if (DECLARING.contains(String.valueOf(arguments.get(0).bare()))) {
                    skipArray();
                }
            }
            end = in.at;
        }
        if (end == start) {
            throw in.expected("a command");
        }
        return new Command.Simple(in.excerpt(start, end), assignments, arguments, redirects, in.bashOnly > bashOnly);
    }

    private @Nullable Command rawMagic(Word name) {
        String bare = name.bare();
        if (bare == null || !in.takesRawLine.test(bare)) {
            return null;
        }
        String line = in.restOfLine().strip();
        // With no text of its own, it is piped or redirected like any command.
        if (line.isEmpty() || "|>;&)".indexOf(line.charAt(0)) >= 0) {
            in.at = name.end();
            return null;
        }
        in.mark(Span.Kind.RAW_LINE, name.end());
        return new Command.RawMagic(in.excerpt(name.start(), in.at), bare, line);
    }

    /** The offset after the equals sign of {@code name=}, {@code name+=} or {@code name[i]=}; 0 if none is here. */
    private int assignmentEnd() {
        int at = Names.end(in.text, in.at);
        if (at > in.at && in.text.startsWith("[", at)) {
            at = Brackets.end(in.text, at);
        }
        if (at <= in.at) {
            return 0;
        }
        return in.text.startsWith("=", at) ? at + 1 : in.text.startsWith("+=", at) ? at + 2 : 0;
    }

    private void assignment(int command, List<Assignment> assignments) {
        if (in.text.startsWith("[", Names.end(in.text, in.at))) {
            in.at = assignmentEnd();
            in.bashOnly++;
            words.word();
            return;
        }
        Assignment assignment = Assignment.of(word(Span.Kind.ASSIGNMENT, command));
        if (assignment != null) {
            assignments.add(assignment);
        }
        skipArray();
    }

    private void skipArray() {
        if (in.peek() == '(' && in.text.charAt(in.at - 1) == '=') {
            words.skipGroup();
            in.bashOnly++;
        }
    }

    Word word(Span.Kind kind, int command) {
        if (!words.atWord()) {
            throw in.expected("a word");
        }
        int start = in.at;
        try {
            return words.word();
        } finally {
            in.spans.add(new Span(kind, start, in.at, command));
        }
    }

    /** Reads any redirections here, and the blanks after them. Gives the end of the last, or where it began. */
    int redirects(int command, List<Redirect> into) {
        int end = in.at;
        in.skipBlanks();
        for (Redirect next = redirect(command); next != null; next = redirect(command)) {
            into.add(next);
            end = in.at;
            in.skipBlanks();
        }
        return end;
    }

    private @Nullable Redirect redirect(int command) {
        int start = in.at;
        int nameEnd = in.peek() == '{' ? Names.end(in.text, start + 1) : start;
        boolean named = nameEnd > start + 1 && in.text.startsWith("}", nameEnd);
        int operator = named ? nameEnd + 1 : Names.digitsEnd(in.text, start);
        Redirect.Kind kind = kindAt(operator);
        boolean prefixed = operator > start;
        boolean tooLongForDescriptor = !named && operator > start + 9;
        if (kind == null || tooLongForDescriptor || (prefixed && kind.operator.startsWith("&"))) {
            return null;
        }
        int descriptor = kind.operator.startsWith("<") ? 0 : 1;
        if (prefixed && !named) {
            descriptor = Integer.parseInt(in.text, start, operator, 10);
        }
        in.at = operator + kind.operator.length();
        in.mark(Span.Kind.OPERATOR, start);
        in.skipBlanks();
        if (!words.atWord()) {
            throw new SyntaxFault("expected a file name or word after '" + kind.operator + "'", in.at, false);
        }
        in.bashOnly += in.sees("/dev/tcp/") || in.sees("/dev/udp/") ? 1 : 0;
        Word target = word(Span.Kind.REDIRECT_TARGET, command);
        String variable = named ? in.text.substring(start + 1, nameEnd) : null;
        return new Redirect(descriptor, variable, kind, target, document(kind, start, target));
    }

    private Redirect.@Nullable Kind kindAt(int offset) {
        if (in.text.startsWith("<(", offset) || in.text.startsWith(">(", offset)) {
            return null;
        }
        for (Redirect.Kind kind : Redirect.Kind.values()) {
            if (in.text.startsWith(kind.operator, offset)) {
                return kind;
            }
        }
        return null;
    }

    private @Nullable HereDocument document(Redirect.Kind kind, int operator, Word delimiter) {
        boolean stripsTabs = kind == Redirect.Kind.HERE_DOCUMENT_TABS;
        if (!stripsTabs && kind != Redirect.Kind.HERE_DOCUMENT) {
            return null;
        }
        String typed = in.text.substring(delimiter.start(), delimiter.end());
        String unquoted = typed.replace("\"", "").replace("'", "").replace("\\", "");
        String text = Objects.requireNonNullElse(delimiter.literal(), unquoted);
        HereDocument document = new HereDocument(operator, text, unquoted.equals(typed), stripsTabs);
        in.documents.add(document);
        return document;
    }

    /** A stage such as {@code .grep('x')[0]}, or null if what stands here is a path such as {@code .venv/bin/pip}. */
    @Nullable
    Command methods(boolean firstStage) {
        int start = in.at;
        int at = start;
        boolean calls = false;
        while (true) {
            int nameEnd = in.text.startsWith(".", at) ? Names.end(in.text, at + 1) : at;
            boolean call = in.text.startsWith("(", at);
            if (nameEnd > at + 1) {
                at = nameEnd;
            } else if (at > start && (call || in.text.startsWith("[", at))) {
                calls |= call;
                at = bracketEnd(start, at);
            } else {
                break;
            }
        }
        if (at == start || (firstStage && !calls) || !Cursor.endsWord(in.peek(at - start))) {
            return null;
        }
        in.at = at;
        in.mark(Span.Kind.METHODS, start);
        List<Redirect> redirects = new ArrayList<>();
        int end = redirects(start, redirects);
        return new Command.Methods(in.excerpt(start, end), in.text.substring(start, at), redirects);
    }

    private int bracketEnd(int chain, int bracket) {
        int end = Brackets.end(in.text, bracket);
        if (end < 0) {
            SyntaxFault fault = in.unclosed(in.text.substring(bracket, bracket + 1), bracket);
            in.mark(Span.Kind.METHODS, chain);
            throw fault;
        }
        return end;
    }
}
