/** Magics that define aliases, index programs, and say what a name would run. */
@NullMarked
package dev.jysh.builtins.aliases;

import org.jspecify.annotations.NullMarked;
