package dev.jysh.lang.syntax;

import java.util.Set;

/** Python's reserved words, and what else may be a name. */
public final class Keywords {
    public static final Set<String> ALL = Set.of(
            "False",
            "None",
            "True",
            "and",
            "as",
            "assert",
            "async",
            "await",
            "break",
            "class",
            "continue",
            "def",
            "del",
            "elif",
            "else",
            "except",
            "finally",
            "for",
            "from",
            "global",
            "if",
            "import",
            "in",
            "is",
            "lambda",
            "nonlocal",
            "not",
            "or",
            "pass",
            "raise",
            "return",
            "try",
            "while",
            "with",
            "yield");

    private Keywords() {}

    /** Whether a variable could be called so. */
    public static boolean isName(String text) {
        return !text.isEmpty()
                && startsName(text.codePointAt(0))
                && endOfName(text, 0, text.length()) == text.length()
                && !ALL.contains(text);
    }

    static boolean startsName(int c) {
        return c < 0x80 ? c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') : Character.isUnicodeIdentifierStart(c);
    }

    static int endOfName(String text, int from, int limit) {
        int at = from;
        while (at < limit && continuesName(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    private static boolean continuesName(int c) {
        return c < 0x80
                ? startsName(c) || (c >= '0' && c <= '9')
                : Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }
}
