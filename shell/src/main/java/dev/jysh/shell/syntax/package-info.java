/** The command grammar: sh's words, pipelines and lists, parsed in full, and its compound forms, parsed far enough to find where they end. It knows nothing of running. */
@NullMarked
package dev.jysh.shell.syntax;

import org.jspecify.annotations.NullMarked;
