package dev.jysh.completers;

import dev.jysh.shell.complete.Request;

/** The first word of a command, and the program that may be asked on its behalf. */
final class ProgramName {
    private ProgramName() {}

    /** Without its directory. */
    static String of(Request request) {
        String typed = request.words().get(0);
        return typed.substring(typed.lastIndexOf('/') + 1);
    }

    /** A relative path may be anybody's script in a fresh checkout, so the installed program stands in for it. */
    static String trusted(Request request) {
        String typed = request.words().get(0);
        return typed.startsWith("/") ? typed : of(request);
    }
}
