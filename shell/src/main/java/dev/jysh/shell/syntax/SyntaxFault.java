package dev.jysh.shell.syntax;

/** Text that is not a command: what is wrong, where, and whether more input would help. */
public final class SyntaxFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final boolean incomplete;

    SyntaxFault(String message, int offset, boolean incomplete) {
        super(message, null, false, false);
        this.offset = offset;
        this.incomplete = incomplete;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public int offset() {
        return offset;
    }

    public boolean incomplete() {
        return incomplete;
    }
}
