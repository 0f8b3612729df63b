package dev.jysh.builtins.base;

import dev.jysh.text.IoFailure;
import dev.jysh.text.Printable;
import java.io.IOException;

/** Ends a magic. The message goes to standard error after the magic's name, so it must be fit to print. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MISUSE = 2;

    private final int status;

    /** The magic was rightly called and could not do its work: status 1. */
    public Failure(String message) {
        this(1, message);
    }

    public Failure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** The arguments are wrong: status 2, and the usage follows the message. */
    public static Failure misuse(String message) {
        return new Failure(MISUSE, message);
    }

    public static Failure cannot(String verb, String file, IOException cause) {
        return new Failure("cannot " + verb + " " + Printable.escape(file) + ": " + IoFailure.reason(cause));
    }

    /** A user's word, made safe to stand in a message. */
    public static String quoted(String word) {
        return "'" + Printable.escape(word) + "'";
    }

    public int status() {
        return status;
    }

    public boolean isMisuse() {
        return status == MISUSE;
    }
}
