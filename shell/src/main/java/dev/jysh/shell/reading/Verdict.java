package dev.jysh.shell.reading;

/** How a statement is to run. */
enum Verdict {
    CODE,
    /** As a call of its first word, with the rest as the arguments. */
    AUTOCALL,
    MACRO,
    COMMAND,
    /** A program, in a profile where programs need {@code !}. */
    UNMARKED_PROGRAM,
    /** It is no command, and looks like code that has a fault. */
    BAD_CODE
}
