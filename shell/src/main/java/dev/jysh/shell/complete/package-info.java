/**
 * What Tab offers. A {@link dev.jysh.shell.complete.Completer} knows one program's arguments; a
 * {@link dev.jysh.shell.complete.LineCompleter} finds what stands at the cursor, asks whoever knows, and quotes the
 * answers.
 */
@NullMarked
package dev.jysh.shell.complete;

import org.jspecify.annotations.NullMarked;
