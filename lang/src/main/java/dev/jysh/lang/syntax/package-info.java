/**
 * Python's grammar: text in, a tree of records with offsets out. It knows nothing of evaluation, and leaves command
 * lines to a {@link dev.jysh.lang.syntax.Dialect}.
 */
@NullMarked
package dev.jysh.lang.syntax;

import org.jspecify.annotations.NullMarked;
