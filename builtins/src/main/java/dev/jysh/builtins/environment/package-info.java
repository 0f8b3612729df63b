/** Changes to the environment that outlive the shell. */
@NullMarked
package dev.jysh.builtins.environment;

import org.jspecify.annotations.NullMarked;
