/** Magics that run something: timed, in the background, from a file, or for its output. */
@NullMarked
package dev.jysh.builtins.running;

import org.jspecify.annotations.NullMarked;
