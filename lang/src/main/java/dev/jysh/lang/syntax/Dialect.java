package dev.jysh.lang.syntax;

/** The host's part of the grammar: it decides what each statement is, and reads the text that is not Python. */
public interface Dialect {
    /** The start of a statement, of which nothing has been read yet. */
    interface Site {
        Source source();

        int offset();

        /**
         * The statement read as Python: a simple one up to {@code ;} or the line's end, or a whole compound one.
         *
         * @throws SyntaxError if it is not valid code
         */
        Stmt code();

        /** Whether the statement stands in a block, rather than at the top level. */
        boolean nested();

        /** Whether {@code break} and {@code continue} are valid here. */
        boolean inLoop();

        /** Whether {@code return} is valid here. */
        boolean inFunction();

        /**
         * The simple statement that starts further on, as in {@code make || return}. It ends where Python's grammar
         * ends it, and what follows is not checked.
         *
         * @throws SyntaxError if it is not valid code
         */
        Stmt codeAt(int start);

        /**
         * After {@link #code()} failed: whether it had read a whole {@code if x:} or {@code def f():} header by then, so
         * that the statement is code for certain and the fault lies further on.
         */
        boolean openedBlock();
    }

    /**
     * Reads one statement: {@code site.code()}, or a {@link Stmt.Hosted}. The parser goes on at its end, where it
     * expects {@code ;}, a comment, a newline or the end of the text. A hosted statement that ends with {@code &} or a
     * newline may be followed by the next statement at once.
     */
    Stmt statement(Site site);

    /** Reads an expression that starts with {@code $}, or the {@code !cmd} or {@code %magic} after {@code =}. */
    Expr.Hosted expression(Source source, int offset);
}
