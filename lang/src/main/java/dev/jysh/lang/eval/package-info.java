/** Runs code: a syntax tree is compiled to a tree of nodes, with each variable resolved to a slot or a cell. */
@NullMarked
package dev.jysh.lang.eval;

import org.jspecify.annotations.NullMarked;
