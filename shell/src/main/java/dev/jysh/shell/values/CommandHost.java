package dev.jysh.shell.values;

import dev.jysh.lang.value.Host;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Screen;

/** What these values need of the shell, beyond what all code sees. */
public interface CommandHost extends Host {
    /** The most bytes of output that may be kept as one value. */
    long captureLimit();

    /** What standard output can show. */
    Screen screen();

    /** Runs a command for every item, and gives the outputs. */
    Object each(Task task, EachCall call);
}
