package dev.jysh.profiles;

/** An option's name or value is wrong. The message says which, and is fit to print. */
public final class OptionException extends Exception {
    private static final long serialVersionUID = 1;

    public OptionException(String message) {
        super(message);
    }
}
