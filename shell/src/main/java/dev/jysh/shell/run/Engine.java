package dev.jysh.shell.run;

import dev.jysh.lang.syntax.Dialect;
import dev.jysh.shell.magic.Magics;
import dev.jysh.shell.magic.Runner;

/** What running commands needs from the layers above it, which read text and so depend on this one. */
public interface Engine {
    Magics magics();

    Runner runner(Context context);

    /** The grammar for code inside a command: {@code ${x + 1}} or a chain of methods. */
    Dialect expressions();

    /** Shows at the prompt the call that a line was read as. */
    void rewritten(String call);
}
