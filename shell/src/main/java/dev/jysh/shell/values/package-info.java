/** Captured lines, tables and plots as values of the language. */
@NullMarked
package dev.jysh.shell.values;

import org.jspecify.annotations.NullMarked;
