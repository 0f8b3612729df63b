package dev.jysh.shell.expand;

/** A word that cannot be expanded. Its command does not run. */
public final class ExpansionError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean endsScript;

    public ExpansionError(String message) {
        this(message, false);
    }

    ExpansionError(String message, boolean endsScript) {
        super(message, null, false, false);
        this.endsScript = endsScript;
    }

    /** Whether the script asked to end here, with {@code ${name:?}} or {@code set -u}. */
    public boolean endsScript() {
        return endsScript;
    }
}
