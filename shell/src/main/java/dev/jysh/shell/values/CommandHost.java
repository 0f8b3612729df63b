package dev.jysh.shell.values;

import dev.jysh.lang.value.Host;
import dev.jysh.text.Interruption;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What these values need of the shell, beyond what all code sees. */
public interface CommandHost extends Host {
    /** The most bytes of output that may be kept as one value. */
    long captureLimit();

    /** The machines that the configuration names for parallel work. */
    List<String> hosts();

    /** The value that {@code $name} would give from a variable; null if there is no such variable. */
    @Nullable
    Object variable(String name);

    /** Parses a command line once, for running many times. */
    Prepared prepare(String commandLine);

    /** A command line that any number of threads may run at once. */
    interface Prepared {
        /**
         * Runs in a subshell that has these variables too, with no input, away from the terminal, and gives the status.
         *
         * @throws Interruption if the thread is interrupted, once the command's processes have been killed
         */
        int run(Map<String, Object> variables, OutputStream out, OutputStream err);
    }
}
