/** What a magic or a builtin implements, and what it is handed when it runs. */
@NullMarked
package dev.jysh.shell.magic;

import org.jspecify.annotations.NullMarked;
