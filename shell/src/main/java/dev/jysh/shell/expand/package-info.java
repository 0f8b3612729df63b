/** Turns words into arguments (POSIX 2.6). It reaches variables and runs commands through {@link dev.jysh.shell.expand.Surroundings}. */
@NullMarked
package dev.jysh.shell.expand;

import org.jspecify.annotations.NullMarked;
