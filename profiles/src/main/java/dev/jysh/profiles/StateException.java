package dev.jysh.profiles;

import dev.jysh.text.IoFailure;
import dev.jysh.text.Printable;
import java.io.IOException;

/** A change could not be stored. The message names the file and the cause, and is fit to print. */
public final class StateException extends Exception {
    private static final long serialVersionUID = 1;

    StateException(String message) {
        super(message);
    }

    static StateException cannot(String verb, String file, IOException cause) {
        return new StateException("cannot " + verb + " " + Printable.escape(file) + ": " + IoFailure.reason(cause));
    }

    static StateException newer(String file) {
        return new StateException(Printable.escape(file) + " is from a newer jysh, so it is left alone");
    }
}
