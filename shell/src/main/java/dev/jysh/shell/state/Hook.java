package dev.jysh.shell.state;

import java.util.Locale;

/** The points at which the shell calls the user's functions. */
public enum Hook {
    /** Before each prompt; no arguments. */
    PRE_PROMPT(true),
    /** Before a typed line runs, with the line. */
    PRE_COMMAND(true),
    /** After a typed line ran, with the line and its status. */
    POST_COMMAND(true),
    /** After the directory changed, with the old and the new one. */
    CHDIR(true),
    /** With a typed line; gives the line to run instead. */
    INPUT_PREFILTER(false),
    /** With the command being completed; gives the candidates. */
    COMPLETE_COMMAND(false),
    /** With the words of an unknown command; gives its status, or None for 127. */
    COMMAND_NOT_FOUND(false),
    /** With a file and a line number, to edit it. */
    EDITOR(false),
    /** Before the shell ends; no arguments. */
    SHUTDOWN(true);

    private final boolean notice;

    Hook(boolean notice) {
        this.notice = notice;
    }

    /** Whether every function hears of it. Otherwise the first that does not raise {@code TryNext} answers. */
    public boolean isNotice() {
        return notice;
    }

    /** The name that {@code set_hook} takes. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
