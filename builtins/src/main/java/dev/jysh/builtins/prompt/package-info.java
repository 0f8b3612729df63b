/** Magics that change how the prompt looks, and that take in pasted text. */
@NullMarked
package dev.jysh.builtins.prompt;

import org.jspecify.annotations.NullMarked;
