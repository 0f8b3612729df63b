package dev.jysh.shell.syntax;

import dev.jysh.shell.syntax.CommandList.AndOr;
import dev.jysh.shell.syntax.CommandList.Link;
import dev.jysh.shell.syntax.CommandList.Pipeline;
import dev.jysh.shell.syntax.CommandList.Stage;
import dev.jysh.shell.syntax.CommandList.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Parses lists and pipelines (POSIX 2.9.2 and 2.9.3). Every method throws {@link SyntaxFault} on bad text. */
public final class CommandParser {
    private static final List<String> CLOSING_WORDS = List.of("then", "elif", "else", "fi", "do", "done", "esac", "}");

    private final Cursor in;
    private final SimpleCommandReader simple;
    private final CompoundReader compounds;

    /**
     * A parser that starts at an offset.
     *
     * @param indent the indentation of the block of code around the command, which here-documents may share
     * @param takesRawLine tells whether a first word names a magic that takes the rest of its line as typed
     */
    public CommandParser(String text, int offset, String indent, Predicate<String> takesRawLine) {
        this(new Cursor(text, offset, indent, takesRawLine));
    }

    CommandParser(Cursor in) {
        this.in = in;
        this.simple = new SimpleCommandReader(in);
        this.compounds = new CompoundReader(in, this, simple);
    }

    /** Where parsing has got to. */
    public int offset() {
        return in.at;
    }

    /** What was seen so far, after a fault too, when the unfinished word reaches to where parsing stopped. */
    public List<Span> spans() {
        return in.spans;
    }

    /** Whether the text stops inside a here-document or after a backslash. A script may; a typed line goes on. */
    public boolean leftOpen() {
        for (HereDocument document : in.documents) {
            if (!document.terminated()) {
                return true;
            }
        }
        int slashes = 0;
        while (slashes < in.at && in.text.charAt(in.at - 1 - slashes) == '\\') {
            slashes++;
        }
        Span last = in.spans.isEmpty() ? null : in.spans.get(in.spans.size() - 1);
        return in.atEnd() && slashes % 2 == 1 && (last == null || last.kind() != Span.Kind.COMMENT);
    }

    /** Whether a here-document was opened. */
    public boolean hasDocument() {
        return !in.documents.isEmpty();
    }

    /** All the rest of the text. */
    public CommandList script() {
        CommandList list = block();
        if (!in.atEnd()) {
            throw in.expected("a command");
        }
        in.readDocuments();
        return list;
    }

    /** Up to the next {@code ;} or the end of the line, after which code may follow. */
    public CommandList statement() {
        return sequence(false);
    }

    /** Up to the end of the line. */
    public CommandList line() {
        return sequence(true);
    }

    /** From an opening such as {@code $(} to its closing parenthesis. */
    public CommandList parenthesized(String opening) {
        int start = in.at;
        int bashOnly = in.bashOnly;
        in.takeOperator(opening);
        CommandList list = block();
        if (!in.takeOperator(")")) {
            throw in.atEnd() ? in.unclosed(opening, start) : in.expected("')'");
        }
        // The commands inside go to bash one by one; the word around them need not.
        in.bashOnly = bashOnly;
        return list;
    }

    private CommandList sequence(boolean pastSemicolons) {
        List<AndOr> items = new ArrayList<>();
        in.skipBlanks();
        while (!in.atEnd() && in.peek() != '\n') {
            AndOr item = andOr();
            items.add(item);
            if (!item.background() && in.peek() == ';' && in.peek(1) != ';') {
                if (!pastSemicolons && !in.awaitsDocument()) {
                    return new CommandList(items);
                }
                in.takeOperator(";");
            } else if (!item.background() && !in.atEnd() && in.peek() != '\n') {
                throw in.expected("the end of the command");
            }
            in.skipBlanks();
        }
        in.readDocuments();
        return new CommandList(items);
    }

    /** Commands over any number of lines, up to whatever closes a compound form. */
    CommandList block() {
        in.descend();
        List<AndOr> items = new ArrayList<>();
        in.skipLines();
        while (!atClosing()) {
            AndOr item = andOr();
            items.add(item);
            if (!item.background() && in.peek() != '\n' && (atClosing() || !in.takeOperator(";"))) {
                break;
            }
            in.skipLines();
        }
        in.ascend();
        return new CommandList(items);
    }

    private boolean atClosing() {
        for (String word : CLOSING_WORDS) {
            if (in.seesKeyword(word)) {
                return true;
            }
        }
        return in.atEnd() || in.peek() == ')' || in.sees(";;") || in.sees(";&");
    }

    private AndOr andOr() {
        int start = in.at;
        List<Link> links = new ArrayList<>();
        boolean afterSuccess = true;
        while (true) {
            Pipeline pipeline = pipeline();
            links.add(new Link(afterSuccess, pipeline));
            afterSuccess = in.takeOperator("&&");
            if (!afterSuccess && !in.takeOperator("||")) {
                return new AndOr(in.excerpt(start, pipeline.excerpt().end()), links, in.takeOperator("&"));
            }
            in.skipLines();
        }
    }

    private Pipeline pipeline() {
        int start = in.at;
        boolean negated = false;
        Timing timing = Timing.NONE;
        while (true) {
            if (in.takeKeyword("!")) {
                negated = !negated;
            } else if (in.takeKeyword("time")) {
                in.skipBlanks();
                timing = in.takeKeyword("-p") ? Timing.POSIX : Timing.DEFAULT;
            } else {
                break;
            }
            in.skipBlanks();
        }
        List<Stage> stages = new ArrayList<>();
        if (timing != Timing.NONE && (in.atEnd() || in.peek() == '\n' || in.peek() == ';')) {
            return new Pipeline(in.excerpt(start, in.at), negated, timing, stages);
        }
        while (true) {
            Command command = command(stages.isEmpty());
            in.skipBlanks();
            boolean pipesErrors = in.takeOperator("|&");
            stages.add(new Stage(command, pipesErrors));
            if (!pipesErrors && (in.sees("||") || !in.takeOperator("|"))) {
                return new Pipeline(in.excerpt(start, command.excerpt().end()), negated, timing, stages);
            }
            in.skipLines();
        }
    }

    private Command command(boolean first) {
        if (atClosing()) {
            throw in.expected("a command");
        }
        int start = in.at;
        if (compounds.skip()) {
            return new Command.Compound(in.excerpt(start, simple.redirects(start, new ArrayList<>())));
        }
        Command methods = simple.methods(first);
        return methods != null ? methods : simple.command();
    }
}
