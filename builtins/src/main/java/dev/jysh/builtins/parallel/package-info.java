/** The magic that runs a command on many machines. */
@NullMarked
package dev.jysh.builtins.parallel;

import org.jspecify.annotations.NullMarked;
