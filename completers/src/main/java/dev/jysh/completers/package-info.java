/** Completion for particular programs, one class each, and the readers of help text and manual pages that they share. */
@NullMarked
package dev.jysh.completers;

import org.jspecify.annotations.NullMarked;
