package dev.jysh.shell.magic;

import dev.jysh.lang.value.HostSignal;

/** sh's {@code exit}, on its way up to the shell, subshell or script that it ends. */
public final class ShellExit extends HostSignal {
    private static final long serialVersionUID = 1;

    private final int status;

    private final boolean endsPrompt;

    public ShellExit(int status) {
        this(status, true);
    }

    private ShellExit(int status, boolean endsPrompt) {
        super("exit " + status);
        this.status = status;
        this.endsPrompt = endsPrompt;
    }

    /** Ends a script, as {@code set -e} does; at the prompt it ends only the line. */
    public static ShellExit ofScript(int status) {
        return new ShellExit(status, false);
    }

    public boolean endsPrompt() {
        return endsPrompt;
    }

    public int status() {
        return status;
    }
}
