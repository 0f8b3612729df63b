/** The engine of jysh, with no terminal in it. {@link dev.jysh.shell.Shell} is the way in. */
@NullMarked
package dev.jysh.shell;

import org.jspecify.annotations.NullMarked;
