/** Finds files by patterns. */
@NullMarked
package dev.jysh.builtins.files;

import org.jspecify.annotations.NullMarked;
