/** The terminal device under the editor, and the marks that tell a terminal what the shell does. Internal to the console. */
@NullMarked
package dev.jysh.console.terminal;

import org.jspecify.annotations.NullMarked;
