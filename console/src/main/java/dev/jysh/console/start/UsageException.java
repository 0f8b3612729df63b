package dev.jysh.console.start;

/** The command line makes no sense. The message is fit to print. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
