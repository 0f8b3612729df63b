package dev.jysh.shell.reading;

import dev.jysh.lang.eval.HostedStatement;
import dev.jysh.lang.syntax.Dialect;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Keywords;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.shell.syntax.Brackets;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads each statement as code, as sh, or as both. What the text alone settles is settled here, so that plain code runs
 * at full speed. The rest is left to the {@link Judge}, when the statement is reached.
 */
public final class ShellDialect implements Dialect {
    /** A stretch that was read as sh, with its action if it may yet turn out to be code. */
    record Stretch(Attempt attempt, @Nullable Action action) {}

    private static final List<String> CLOSING_WORDS = List.of("then", "fi", "do", "done", "esac");

    private final Vocabulary vocabulary;
    private final Setting setting;
    private final List<Stretch> stretches = new ArrayList<>();
    private Statement.Guard guard = new Statement.Guard(null);
    private int lastStart;

    public ShellDialect(Vocabulary vocabulary, Setting setting) {
        this.vocabulary = vocabulary;
        this.setting = setting;
    }

    /** For text that is one expression, in which only {@code $(…)} is the shell's. */
    public static ShellDialect forExpressions() {
        return new ShellDialect(Vocabulary.NONE, Setting.SCRIPT);
    }

    /** All of a text as commands, whatever it looks like. */
    public CommandList commands(Source source) {
        return Attempt.read(source, 0, Attempt.Extent.ALL, vocabulary).commandsOrThrow();
    }

    /** Whether the last statement read waits for the end of a here-document, or ends in a backslash. */
    public boolean leftOpen() {
        return !stretches.isEmpty()
                && stretches.get(stretches.size() - 1).attempt().open();
    }

    /** Whether an error came from sh's grammar rather than Python's. */
    public boolean isOfSh(SyntaxError error) {
        return !stretches.isEmpty()
                && stretches.get(stretches.size() - 1).attempt().fault() == error;
    }

    /** Lets go of what was noted about the statements so far. */
    public void forget() {
        stretches.clear();
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** Where the last statement that was begun starts. */
    int lastStart() {
        return lastStart;
    }

    @Override
    public Expr.Hosted expression(Source source, int offset) {
        String text = source.text();
        char sign = text.charAt(offset);
        if (sign == '$' && (!text.startsWith("$(", offset) || text.startsWith("$((", offset))) {
            throw new SyntaxError(
                    source, offset, "in code, write a variable with no '$', or os.environ['NAME']", false);
        }
        int start = sign != '!' ? offset : offset + (text.startsWith("!!", offset) ? 2 : 1);
        Attempt sh = note(Attempt.read(
                source, start, sign == '$' ? Attempt.Extent.SUBSTITUTION : Attempt.Extent.LINE, vocabulary));
        return new Expr.Hosted(offset, sh.end(), new Capture(sh.commandsOrThrow(), sign == '%'));
    }

    @Override
    public Stmt statement(Site site) {
        lastStart = site.offset();
        Stmt escaped = escape(site);
        if (escaped != null) {
            return escaped;
        }
        String first = Statement.nameAt(site.source().text(), site.offset());
        if (Keywords.ALL.contains(first)
                && vocabulary.isFunction(first)
                && !site.source().text().startsWith(":", site.offset() + first.length())) {
            // Scripts for bash name functions "assert", "try" and "pass".
            Attempt call = Attempt.read(site.source(), site.offset(), Attempt.Extent.STATEMENT, vocabulary);
            if (call.commands() != null) {
                return command(site, call);
            }
        }
        Stmt code = null;
        SyntaxError fault = null;
        try {
            code = code(site);
        } catch (SyntaxError e) {
            if (site.openedBlock()) {
                throw e;
            }
            fault = e;
        }
        if (code != null && isOnlyCode(site, code)) {
            return code;
        }
        lastStart = site.offset();
        Attempt sh = Attempt.read(site.source(), site.offset(), Attempt.Extent.STATEMENT, vocabulary);
        return code != null ? validCode(site, code, sh) : invalidCode(site, Objects.requireNonNull(fault), sh);
    }

    private @Nullable Stmt escape(Site site) {
        Source source = site.source();
        int start = site.offset();
        int end = source.lineEnd(start);
        String line = source.text().substring(start, end).stripTrailing();
        if (line.startsWith("!!")) {
            Expr.Hosted capture = expression(source, start);
            return hosted(start, capture.end(), new Escape.Captured((Capture) capture.action()));
        } else if (line.startsWith("!") && line.length() > 1 && " \t".indexOf(line.charAt(1)) < 0) {
            return command(site, Attempt.read(source, start + 1, Attempt.Extent.LINE, vocabulary));
        }
        boolean startsLine =
                source.text().substring(source.lineStart(start), start).isBlank();
        Escape escape =
                line.isEmpty() || (line.startsWith(";") && !startsLine) ? null : Escape.of(line, settingAt(site, end));
        Autocall slashed = line.startsWith("/") ? Escape.slashed(line) : null;
        if (slashed != null) {
            Attempt sh = Attempt.read(source, start, Attempt.Extent.STATEMENT, vocabulary);
            Action command =
                    sh.commands() == null ? null : (Action) command(site, sh).action();
            escape = new Escape.Slash(
                    new Escape.Call(slashed, settingAt(site, end)), line.split("[ \t]", 2)[0], command);
            end = command == null ? end : sh.end();
        }
        return escape == null ? null : hosted(start, end, escape);
    }

    private Stmt code(Site site) {
        if (!Statement.nameAt(site.source().text(), site.offset()).equals("try")) {
            return site.code();
        }
        Statement.Guard outer = guard;
        guard = new Statement.Guard(outer);
        try {
            Stmt code = site.code();
            if (Statement.catchesNameError(site.source(), code)) {
                guard.expectNameError();
            }
            return code;
        } finally {
            guard = outer;
        }
    }

    private boolean isOnlyCode(Site site, Stmt code) {
        String text = site.source().text();
        String name = Statement.nameAt(text, site.offset());
        int after = site.offset() + name.length();
        if (Statement.isAssignment(code)) {
            int sign = name.isEmpty() || !text.startsWith("[", after) ? after : Brackets.end(text, after);
            if (text.startsWith("=!", sign) || text.startsWith("=%", sign)) {
                // x=!ls and x=%env are captures, and format=%d is text.
                String word = Statement.nameAt(text, sign + 2);
                return text.charAt(sign + 1) == '!' ? !word.isEmpty() : vocabulary.isMagic(word);
            }
            return !Names.isName(name) || !(text.startsWith("=", sign) || text.startsWith("+=", sign));
        } else if (code instanceof Stmt.Expression expression) {
            boolean literal = expression.value() instanceof Expr.Literal
                    && !text.startsWith("((", site.offset())
                    && !Appearance.isQuotedCommand(site.source().textOf(code));
            boolean tripleQuoted = text.startsWith("'''", after) || text.startsWith("\"\"\"", after);
            boolean callWithArguments = !name.isEmpty() && text.startsWith("(", after) && !text.startsWith("()", after);
            return Keywords.ALL.contains(name) || literal || tripleQuoted || callWithArguments;
        }
        // "tr : x" and "trap : INT" would be annotations.
        return !(code instanceof Stmt.Annotated && text.startsWith(" ", after) && vocabulary.isCommand(name));
    }

    private Stmt validCode(Site site, Stmt code, Attempt sh) {
        Source source = site.source();
        String name = Statement.nameAt(source.text(), site.offset());
        CommandList commands = sh.commands();
        if (commands == null) {
            boolean closesSh =
                    CLOSING_WORDS.contains(source.textOf(code)) && !vocabulary.isVariable(name) && !site.nested();
            return closesSh ? command(site, sh) : code;
        } else if ((code instanceof Stmt.Assign assign && assign.value() instanceof Expr.Hosted)
                || (Statement.isAssignment(code) && source.text().startsWith("#", code.end()))) {
            return command(site, sh);
        } else if (sh.hasDocument()) {
            boolean shifts =
                    sh.open() && (vocabulary.isVariable(name) || (site.nested() && !vocabulary.isCommand(name)));
            return code instanceof Stmt.Expression && !name.isEmpty() && !shifts ? command(site, sh) : code;
        } else if (source.lineEnd(sh.end()) != source.lineEnd(code.end())) {
            String rest = source.text()
                    .substring(Math.min(code.end(), sh.end()), sh.end())
                    .strip();
            return sh.end() > code.end() && (rest.startsWith("{") || !vocabulary.isVariable(name) && !site.nested())
                    ? command(site, sh)
                    : code;
        }
        return undecided(site, Math.max(sh.end(), code.end()), code, sh, null);
    }

    private Stmt invalidCode(Site site, SyntaxError fault, Attempt sh) {
        Source source = site.source();
        int lineEnd = source.lineEnd(site.offset());
        String line = source.text().substring(site.offset(), lineEnd);
        String name = Statement.nameAt(line, 0);
        boolean likeCode = Appearance.isCode(line);
        boolean opensBracket = line.startsWith("=[", name.length()) || line.startsWith("={", name.length());
        boolean unfinishedCode =
                fault.incomplete() && (likeCode || opensBracket || Appearance.opensCode(line)) && !line.endsWith(" :");
        boolean unsupportedCode = fault.kind() == SyntaxError.Kind.UNSUPPORTED
                && (likeCode || line.stripTrailing().endsWith(":"));
        if (unfinishedCode || unsupportedCode) {
            throw fault;
        } else if (sh.commands() != null) {
            return undecided(site, sh.end(), null, sh, fault);
        }
        SyntaxError shFault = Objects.requireNonNull(sh.fault());
        if (!name.isEmpty()
                && line.startsWith(" ", name.length())
                && Autocall.of(name, line.substring(name.length())) != null
                && !shFault.incomplete()) {
            return undecided(site, lineEnd, null, sh, shFault);
        }
        boolean noColon = fault.getMessage().equals("expected ':'") && !line.contains(";") && setting != Setting.TYPED;
        boolean codeGotFurther = !shFault.incomplete() && (fault.incomplete() || fault.offset() > shFault.offset());
        if (likeCode || noColon || codeGotFurther) {
            throw fault;
        }
        note(sh);
        throw shFault;
    }

    private Stmt.Hosted command(Site site, Attempt sh) {
        note(sh).commandsOrThrow();
        return build(
                site,
                new Statement(
                        site.source(),
                        sh.start(),
                        sh.end(),
                        null,
                        sh.commands(),
                        null,
                        settingAt(site, sh.end()),
                        guard),
                true);
    }

    private Stmt undecided(Site site, int end, @Nullable Stmt code, Attempt sh, @Nullable SyntaxError fault) {
        Statement statement = new Statement(
                site.source(), site.offset(), end, code, sh.commands(), fault, settingAt(site, end), guard);
        Stmt.Hosted hosted = build(site, statement, false);
        stretches.add(new Stretch(sh, (Action) hosted.action()));
        return hosted;
    }

    private static Stmt.Hosted build(Site site, Statement statement, boolean forced) {
        List<Stmt> readings = new ArrayList<>();
        if (statement.code() != null) {
            readings.add(statement.code());
        }
        Embedded embedded = new Embedded(site, statement.commands());
        readings.addAll(embedded.readings());
        Action action = new Action(statement, forced, embedded.exits());
        return new Stmt.Hosted(site.offset(), statement.end(), action, readings, embedded.assigned());
    }

    private static Stmt hosted(int start, int end, HostedStatement action) {
        return new Stmt.Hosted(start, end, action, List.of(), List.of());
    }

    private Attempt note(Attempt attempt) {
        stretches.add(new Stretch(attempt, null));
        return attempt;
    }

    private Setting settingAt(Site site, int end) {
        String text = site.source().text();
        int next = end;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return site.nested() || (setting == Setting.VALUED && next < text.length()) ? Setting.SCRIPT : setting;
    }
}
