package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.Highlight;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Lookup;
import dev.jysh.shell.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a text would be read, for highlighting, completing and knowing when it is whole. Making one runs nothing. */
public final class Outline {
    /** What a stretch of text is. */
    public enum Kind {
        COMMAND,
        UNKNOWN_COMMAND,
        MAGIC,
        KEYWORD,
        OPERATOR,
        STRING,
        NUMBER,
        VARIABLE,
        COMMENT,
        ERROR
    }

    /** A stretch to colour. Where two overlap, the later one lies on top. */
    public record Token(Kind kind, int start, int end) {}

    private final String text;
    private final Context context;
    private final List<Attempt> commands = new ArrayList<>();
    private boolean complete = true;
    private int lastStart;

    private Outline(String text, Context context) {
        this.text = text;
        this.context = context;
    }

    /** The outline of any text, as typed at the prompt. */
    public static Outline of(String text, Runner runner) {
        Outline outline = new Outline(text, Context.of(runner.scope()));
        outline.read();
        return outline;
    }

    private void read() {
        ShellDialect dialect = new ShellDialect(Vocabulary.of(context), Setting.TYPED);
        try {
            List<Stmt> statements = Parser.statements(new Source("", text), dialect);
            Stmt last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
            // A block of several lines goes on until an empty one.
            boolean inBlock = last != null
                    && last.isCompound()
                    && text.indexOf('\n', last.start()) >= 0
                    && !text.substring(text.lastIndexOf('\n')).isBlank();
            complete = !inBlock && !dialect.leftOpen();
        } catch (SyntaxError e) {
            complete = !e.incomplete();
        }
        lastStart = dialect.lastStart();
        TreeMap<Integer, Attempt> byStart = new TreeMap<>();
        for (ShellDialect.Stretch stretch : dialect.stretches()) {
            if (stretch.action() == null || stretch.action().verdict(context) == Verdict.COMMAND) {
                byStart.put(stretch.attempt().start(), stretch.attempt());
            }
        }
        for (Attempt attempt : byStart.values()) {
            if (commands.isEmpty()
                    || attempt.start() >= commands.get(commands.size() - 1).end()) {
                commands.add(attempt);
            }
        }
    }

    /** Whether Enter should run it. Text with an error that no further line can mend is complete too. */
    public boolean isComplete() {
        return complete;
    }

    /** Where the last statement starts. */
    public int lastStart() {
        return lastStart;
    }

    /** Where the stretch of sh that reaches the end of the text starts; -1 if the text ends in code. */
    public int lastCommandStart() {
        Attempt last = commands.isEmpty() ? null : commands.get(commands.size() - 1);
        boolean closed = last != null && last.commands() != null && last.extent() == Attempt.Extent.SUBSTITUTION;
        return last != null && last.end() == text.length() && !closed ? last.start() : -1;
    }

    /** The spans of all that is read as sh. */
    List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        for (Attempt attempt : commands) {
            spans.addAll(attempt.spans());
        }
        return spans;
    }

    public List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        int done = 0;
        for (Attempt attempt : commands) {
            int start = attempt.start();
            while (start > done && text.charAt(start - 1) == '!') {
                start--;
            }
            addCode(done, start, tokens);
            if (start < attempt.start()) {
                tokens.add(new Token(Kind.OPERATOR, start, attempt.start()));
            }
            // A span is noted when it ends, so the inner ones come first.
            for (int i = attempt.spans().size() - 1; i >= 0; i--) {
                add(attempt.spans().get(i), tokens);
            }
            done = attempt.end();
        }
        addCode(done, text.length(), tokens);
        return tokens;
    }

    private void add(Span span, List<Token> tokens) {
        Kind kind = switch (span.kind()) {
            case COMMAND -> commandKind(text.substring(span.start(), span.end()));
            case KEYWORD -> Kind.KEYWORD;
            case OPERATOR, HISTORY -> Kind.OPERATOR;
            case STRING -> Kind.STRING;
            case VARIABLE -> Kind.VARIABLE;
            case COMMENT -> Kind.COMMENT;
            default -> null;
        };
        if (kind != null) {
            tokens.add(new Token(kind, span.start(), span.end()));
        } else if (span.kind() == Span.Kind.METHODS) {
            addCode(span.start(), span.end(), tokens);
        }
    }

    private @Nullable Kind commandKind(String word) {
        for (int i = 0; i < word.length(); i++) {
            if ("$`'\"\\*?{\0".indexOf(word.charAt(i)) >= 0) {
                return null;
            }
        }
        String home = context.state().environment().home();
        List<Meaning> meanings = new Lookup(context).all(word.startsWith("~/") ? home + word.substring(1) : word);
        if (meanings.isEmpty()) {
            // It may be a job, or a name that an earlier line of this text defines.
            boolean job = word.startsWith("%") && (word.length() == 1 || !Character.isLetter(word.charAt(1)));
            return job || text.indexOf(word) < text.lastIndexOf(word) ? null : Kind.UNKNOWN_COMMAND;
        }
        return meanings.get(0) instanceof Meaning.OfMagic ? Kind.MAGIC : Kind.COMMAND;
    }

    private void addCode(int start, int end, List<Token> tokens) {
        for (Highlight piece : Highlight.of(text, start, Math.max(start, end))) {
            boolean asksForHelp = text.charAt(piece.start()) == '?';
            if (piece.kind() != Highlight.Kind.NAME) {
                Kind kind =
                        asksForHelp ? Kind.OPERATOR : Kind.valueOf(piece.kind().name());
                tokens.add(new Token(kind, piece.start(), piece.end()));
            }
        }
    }
}
