package dev.jysh.shell.run;

import dev.jysh.jobs.Launch;
import dev.jysh.jobs.Stage;
import dev.jysh.shell.bridge.Script;

/** A command that is ready to go: its words are expanded and its files are open. */
sealed interface Step {
    /** A process to start. */
    record Program(Launch launch) implements Step {}

    /** Text for the system shell. */
    record Bridged(Script script) implements Step {}

    /** Work of the shell's own. */
    record Inner(Stage work) implements Step {}

    /** Nothing more to do. */
    record Settled(int status) implements Step {}
}
