/** Runs whole texts: scripts, piped input and typed lines, with their results, hooks and errors. */
@NullMarked
package dev.jysh.shell.engine;

import org.jspecify.annotations.NullMarked;
