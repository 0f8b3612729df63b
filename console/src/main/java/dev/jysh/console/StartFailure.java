package dev.jysh.console;

import org.jspecify.annotations.Nullable;

/** jysh cannot do what it was started for. The message is fit to print. */
final class StartFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final int status;

    StartFailure(@Nullable String message, int status) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
