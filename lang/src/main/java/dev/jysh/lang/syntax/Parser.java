package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source one top-level statement at a time, and looks no further than it must. This class knows lines, blocks
 * and indentation, and offers each statement to the dialect. Every fault is a {@link SyntaxError}.
 */
public final class Parser {
    private static final int DEEPEST = 100;

    private final Source source;
    private final @Nullable Dialect dialect;
    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final SimpleStatementParser simple;

    /** The top-level line whose next statement follows a {@code ;}; null between lines. */
    private @Nullable Line unfinished;

    /** With no dialect the text is pure Python. */
    public Parser(Source source, @Nullable Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        lexer = new Lexer(source, 0, source.text().length(), false);
        expressions = new ExpressionParser(lexer, dialect);
        simple = new SimpleStatementParser(lexer, expressions, dialect);
    }

    /** All the statements of a source. */
    public static List<Stmt> statements(Source source, @Nullable Dialect dialect) {
        Parser parser = new Parser(source, dialect);
        List<Stmt> statements = new ArrayList<>();
        for (Stmt next = parser.next(); next != null; next = parser.next()) {
            statements.add(next);
        }
        return statements;
    }

    /** A range of a source that is one expression, or several with commas, and nothing else. */
    public static Expr expression(Source source, int start, int end, @Nullable Dialect dialect) {
        return new ExpressionParser(new Lexer(source, start, end, false), dialect).whole();
    }

    /** The next top-level statement; null at the end. */
    public @Nullable Stmt next() {
        Line line = unfinished;
        if (line == null) {
            line = nextLine();
            lexer.restartAt(line.offset());
            if (!line.exists()) {
                return null;
            } else if (line.width() > 0 && dialect == null) {
                throw indentation(line, "unexpected indent");
            }
        }
        try {
            Stmt statement = statement(line, Enclosure.TOP);
            unfinished = endsLine(statement) ? null : line;
            return statement;
        } catch (StackOverflowError tooDeep) {
            throw new SyntaxError(source, line.offset(), "statement is too deeply nested", false);
        }
    }

    /** The next line with something on it. The last one must have been read to its end. */
    Line nextLine() {
        return Line.from(source, lexer.offset());
    }

    /** The statements after a header's colon, on the same line or indented under it. */
    List<Stmt> block(Token keyword, Line header, Enclosure enclosure) {
        List<Stmt> body = new ArrayList<>();
        if (!takeLineEnd()) {
            readLine(header, enclosure, body);
            return body;
        }
        Line first = nextLine();
        if (first.width() <= header.width()) {
            String owner = keyword.is("def") ? "function definition" : "'" + keyword.text() + "' statement";
            throw indentation(
                    first, "expected an indented block after " + owner + " on line " + source.line(keyword.start()));
        } else if (enclosure.depth() >= DEEPEST) {
            throw indentation(first, "too many levels of indentation");
        }
        requireConsistent(first, header);
        Line line = first;
        for (; line.width() >= first.width(); line = nextLine()) {
            requireConsistent(line, first);
            if (line.width() > first.width()) {
                throw indentation(line, "unexpected indent");
            }
            lexer.restartAt(line.offset());
            readLine(line, enclosure, body);
        }
        if (line.width() > header.width()) {
            throw indentation(line, "unindent does not match any outer indentation level");
        }
        return body;
    }

    private void requireConsistent(Line line, Line other) {
        if (!line.isConsistentWith(other)) {
            throw new SyntaxError(
                    source,
                    SyntaxError.Kind.TABS,
                    line.offset(),
                    line.offset(),
                    "inconsistent use of tabs and spaces in indentation",
                    false);
        }
    }

    private SyntaxError indentation(Line line, String reason) {
        return new SyntaxError(
                source, SyntaxError.Kind.INDENTATION, line.offset(), line.offset(), reason, !line.exists());
    }

    private void readLine(Line line, Enclosure enclosure, List<Stmt> into) {
        Stmt statement;
        do {
            statement = statement(line, enclosure);
            into.add(statement);
        } while (!endsLine(statement));
    }

    private Stmt statement(Line line, Enclosure enclosure) {
        Start start = new Start(lexer.skipBlanks(lexer.offset()), line, enclosure);
        Stmt statement = dialect == null ? start.code() : dialect.statement(start);
        lexer.restartAt(statement.isCompound() ? start.afterBlocks : statement.end());
        return statement;
    }

    /** Takes what follows a statement, and says whether its line has ended. */
    private boolean endsLine(Stmt statement) {
        char last = source.text().charAt(statement.end() - 1);
        if (statement.isCompound() || last == '\n' || takeLineEnd()) {
            return true;
        }
        int next = lexer.skipBlanks(lexer.offset());
        if (source.text().charAt(next) == ';') {
            lexer.restartAt(next + 1);
            return takeLineEnd();
        } else if (last != '&') {
            throw new SyntaxError(source, next, "invalid syntax", false);
        }
        return false;
    }

    /** Cuts no token, since a command line may come next. */
    private boolean takeLineEnd() {
        int next = lexer.skipBlanks(lexer.offset());
        int length = source.text().length();
        if (next < length && source.text().charAt(next) != '\n') {
            return false;
        }
        lexer.restartAt(Math.min(next + 1, length));
        return true;
    }

    /** The start of a statement. Its reading as code is kept, since nested blocks would each be read many times. */
    private final class Start implements Dialect.Site {
        private final int offset;
        private final Line line;
        private final Enclosure enclosure;
        private final CompoundParser compound;
        private @Nullable Stmt code;
        private @Nullable SyntaxError fault;
        private int afterBlocks;

        Start(int offset, Line line, Enclosure enclosure) {
            this.offset = offset;
            this.line = line;
            this.enclosure = enclosure;
            compound = new CompoundParser(Parser.this, lexer, expressions, line, enclosure);
        }

        @Override
        public Source source() {
            return source;
        }

        @Override
        public int offset() {
            return offset;
        }

        @Override
        public Stmt code() {
            if (fault != null) {
                throw fault;
            } else if (code == null) {
                try {
                    code = read();
                } catch (SyntaxError error) {
                    fault = error;
                    throw error;
                }
            }
            return code;
        }

        private Stmt read() {
            lexer.restartAt(offset);
            Stmt statement = offset == line.offset() ? compound.read() : null;
            afterBlocks = lexer.offset();
            if (statement != null) {
                return statement;
            }
            statement = simple.read(enclosure);
            if (source.text().charAt(statement.end() - 1) != '\n'
                    && !lexer.peek().endsLine()
                    && !lexer.at(";")) {
                throw trailing(statement);
            }
            return statement;
        }

        private SyntaxError trailing(Stmt statement) {
            return source.textOf(statement).equals("print") && expressions.atExpression()
                    ? lexer.error(
                            offset,
                            source.lineEnd(offset),
                            "Missing parentheses in call to 'print'. Did you mean print(...)?")
                    : lexer.invalid();
        }

        @Override
        public Stmt codeAt(int start) {
            lexer.restartAt(start);
            return simple.read(enclosure);
        }

        @Override
        public boolean nested() {
            return enclosure.depth() > 0;
        }

        @Override
        public boolean inLoop() {
            return enclosure.inLoop();
        }

        @Override
        public boolean inFunction() {
            return enclosure.inFunction();
        }

        @Override
        public boolean openedBlock() {
            return compound.opened();
        }
    }
}
