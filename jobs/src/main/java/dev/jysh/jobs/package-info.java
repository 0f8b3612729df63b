/** Processes, pipes, signals and the terminal's process group, on Linux. Knows nothing of the shell's syntax. */
@NullMarked
package dev.jysh.jobs;

import org.jspecify.annotations.NullMarked;
