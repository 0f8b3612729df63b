package dev.jysh.console.prompt;

import dev.jysh.profiles.OptionFunction;

/** Runs the user's code inside a prompt. {@code $?} stays as it was. */
public interface UserCode {
    /** The code raised an exception, or was interrupted. The message says which. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Failure(String message) {
            super(message, null, false, false);
        }
    }

    /** An expression's value as text. */
    String evaluate(String expression);

    /** What a function gives when it is called with no arguments, as text. */
    String call(OptionFunction function);
}
