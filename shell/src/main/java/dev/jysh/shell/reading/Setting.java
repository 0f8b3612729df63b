package dev.jysh.shell.reading;

/** Where a text comes from, which decides what becomes of its values. */
public enum Setting {
    /** A file: values are dropped. */
    SCRIPT,
    /** Text whose final value is wanted, such as that of {@code -c}. */
    VALUED,
    /** The prompt: the final value is a result, and magics confirm what they did. */
    TYPED
}
