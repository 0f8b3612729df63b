/** Runs sh's compound forms in the system shell: writes this shell's state out as a script, and reads back what changed. */
@NullMarked
package dev.jysh.shell.bridge;

import org.jspecify.annotations.NullMarked;
