package dev.jysh.shell.tab;

import org.jspecify.annotations.Nullable;

/** What the names in a word stand for, as far as that is known without running anything. */
interface Values {
    /** The text of one of the shell's variables; null if there is none, or it is not one piece of text. */
    @Nullable
    String variable(String name);

    @Nullable
    String environment(String name);

    /** A user's home, or this user's for an empty name. */
    @Nullable
    String home(String user);
}
