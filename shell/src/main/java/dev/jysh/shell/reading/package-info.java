/** Decides whether each statement is code or a command, and joins the language's grammar to sh's. */
@NullMarked
package dev.jysh.shell.reading;

import org.jspecify.annotations.NullMarked;
