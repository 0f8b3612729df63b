package dev.jysh.lang.syntax;

import org.jspecify.annotations.Nullable;

/** A piece of the text. For a name, keyword or operator the text is its spelling; a number has its value. */
record Token(
        Kind kind,
        int start,
        int end,
        String text,
        @Nullable Object value) implements Located {
    enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        /** Its text is the prefix, in lower case. */
        STRING,
        OPERATOR,
        NEWLINE,
        END
    }

    /** Whether it is this keyword or operator. */
    boolean is(String spelling) {
        return (kind == Kind.OPERATOR || kind == Kind.KEYWORD) && text.equals(spelling);
    }

    boolean endsLine() {
        return kind == Kind.NEWLINE || kind == Kind.END;
    }
}
