package dev.jysh.jobs;

import dev.jysh.text.Interruption;

/** Work of the shell's own that takes a process's place in a job: a magic in a pipeline, or code in the background. */
@FunctionalInterface
public interface Stage {
    /**
     * Does the work on a thread of its own, reports its own errors and closes its own pipes.
     *
     * @return the exit status
     * @throws Interruption when the job is interrupted or killed
     */
    int run();
}
