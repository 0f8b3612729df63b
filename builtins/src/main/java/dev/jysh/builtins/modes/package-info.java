/** Magics that switch one option each. */
@NullMarked
package dev.jysh.builtins.modes;

import org.jspecify.annotations.NullMarked;
