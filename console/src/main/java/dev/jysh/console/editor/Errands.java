package dev.jysh.console.editor;

import dev.jysh.profiles.OptionFunction;
import dev.jysh.shell.complete.LineCompleter;
import org.jspecify.annotations.Nullable;

/** What the editor asks of the shell around it. Each of these reports its own failures. */
public interface Errands {
    /** The prompts as they are now. */
    Look look();

    LineCompleter completer();

    /** The past input to offer for a text that starts it, if there is one. */
    @Nullable
    String suggest(String start);

    /** Lets the user change the text in a text editor. Gives null if that was given up. */
    @Nullable
    String edit(String text);

    /** Calls a function that the user has bound to a key. The terminal is in its ordinary mode, as for {@link #edit}. */
    Draft call(OptionFunction function, Draft draft);
}
