package dev.jysh.shell.complete;

import java.util.function.BooleanSupplier;

/** What a line editor calls on Tab. */
public interface LineCompleter {
    /**
     * What may stand at the cursor. Never throws and prints nothing. It gives up after a short deadline or once
     * cancelled, while slow work goes on in the background so that asking again is quick.
     *
     * @param text all that is being edited, which may be several lines
     * @param cancelled asked every few milliseconds on the calling thread; true once the user has pressed a key
     */
    Completions complete(String text, int cursor, BooleanSupplier cancelled);
}
