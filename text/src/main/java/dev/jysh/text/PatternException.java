package dev.jysh.text;

/** A regular expression that is not valid. The message is Python's. */
public final class PatternException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String pattern;
    private final int position;

    /** Takes the place as a char offset into the pattern, or -1 where the fault has no one place. */
    public PatternException(String reason, String pattern, int offset) {
        super(describe(reason, pattern, offset));
        this.reason = reason;
        this.pattern = pattern;
        this.position = offset < 0 ? -1 : pattern.codePointCount(0, offset);
    }

    /** The message without the position. */
    public String reason() {
        return reason;
    }

    public String pattern() {
        return pattern;
    }

    /** The place in code points, or -1. */
    public int position() {
        return position;
    }

    private static String describe(String reason, String pattern, int offset) {
        if (offset < 0) {
            return reason;
        }
        String message = reason + " at position " + pattern.codePointCount(0, offset);
        if (pattern.indexOf('\n') < 0) {
            return message;
        }
        long line =
                1 + pattern.substring(0, offset).chars().filter(c -> c == '\n').count();
        int column = 1 + pattern.codePointCount(pattern.lastIndexOf('\n', offset - 1) + 1, offset);
        return message + " (line " + line + ", column " + column + ")";
    }
}
