/** Lists and clears the user's variables. */
@NullMarked
package dev.jysh.builtins.variables;

import org.jspecify.annotations.NullMarked;
