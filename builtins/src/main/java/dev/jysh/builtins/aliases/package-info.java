/** What a command's name stands for: aliases, and the programs on the search path. */
@NullMarked
package dev.jysh.builtins.aliases;

import org.jspecify.annotations.NullMarked;
