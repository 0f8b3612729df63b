package dev.jysh.lang.syntax;

/** Text that is not valid code, with the place and whether more input would help. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What sort of fault it is. */
    public enum Kind {
        SYNTAX,
        INDENTATION,
        TABS,
        /** Valid Python that this language leaves out, such as {@code class}. */
        UNSUPPORTED
    }

    private final transient Source source;
    private final Kind kind;
    private final String reason;
    private final int offset;
    private final int end;
    private final boolean incomplete;

    public SyntaxError(Source source, int offset, String reason, boolean incomplete) {
        this(source, Kind.SYNTAX, offset, offset, reason, incomplete);
    }

    public SyntaxError(Source source, Kind kind, int offset, int end, String reason, boolean incomplete) {
        super(reason, null, false, false);
        this.source = source;
        this.kind = kind;
        this.reason = reason;
        this.offset = offset;
        this.end = end;
        this.incomplete = incomplete;
    }

    public Source source() {
        return source;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return reason;
    }

    public int offset() {
        return offset;
    }

    /** Where the offending text ends; the offset itself if it is a single point. */
    public int end() {
        return end;
    }

    /** Whether the text ended too early, so that another line could make it valid. */
    public boolean incomplete() {
        return incomplete;
    }
}
