/** Changing directory, and the stack, history and bookmarks of directories. */
@NullMarked
package dev.jysh.builtins.directories;

import org.jspecify.annotations.NullMarked;
