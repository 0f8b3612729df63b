/** What a command's name stands for: the user's aliases, and the programs on {@code PATH}. */
@NullMarked
package dev.jysh.rehash;

import org.jspecify.annotations.NullMarked;
