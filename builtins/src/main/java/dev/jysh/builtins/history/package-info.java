/** Earlier inputs: listing, repeating, saving and editing them. */
@NullMarked
package dev.jysh.builtins.history;

import org.jspecify.annotations.NullMarked;
