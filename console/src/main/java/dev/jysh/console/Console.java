package dev.jysh.console;

import dev.jysh.builtins.Builtins;
import dev.jysh.jobs.Signals;
import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Opens a jysh prompt inside another Java program, on that program's terminal.
 *
 * <pre>{@code
 * Map<String, Object> after = Console.open(Map.of("orders", orders, "limit", 10));
 * }</pre>
 *
 * <p>To run lines with no terminal, use {@link Shell} itself.
 */
public final class Console {
    private Console() {}

    /**
     * Prompts until the user leaves with Ctrl-D or {@code exit}. The shell has the shipped magics, reads no
     * configuration and stores nothing, and the program keeps its own directory and environment.
     *
     * @param variables what the user finds defined, converted as by {@link Shell#set}
     * @return the variables as the user left them, new ones too, converted as by {@link Shell#get}; those that are
     *     None are left out
     */
    public static Map<String, Object> open(Map<String, ?> variables) {
        try (Shell shell = Shell.open(new ShellSetup().catalog(new Builtins()).interactive(true))) {
            variables.forEach(shell::set);
            open(shell);
            Map<String, Object> after = new LinkedHashMap<>();
            for (String name : shell.runner().scope().names()) {
                Object value = shell.get(name);
                if (value != null) {
                    after.put(name, value);
                }
            }
            return after;
        }
    }

    /**
     * The same for an {@linkplain ShellSetup#interactive interactive} shell that the caller has set up, and closes.
     * While the prompt is open, Ctrl-C stops what runs at it and not the program.
     *
     * @return the last status
     */
    public static int open(Shell shell) {
        Thread prompting = Thread.currentThread();
        Signals.trap(Signals.INT, signal -> prompting.interrupt());
        try {
            return PromptLoop.run(shell);
        } finally {
            Signals.untrap(Signals.INT);
            Thread.interrupted();
        }
    }
}
