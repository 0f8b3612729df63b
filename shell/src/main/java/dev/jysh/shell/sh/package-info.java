/** The builtins of sh that every shell has. Options that are seldom used are handed to the system shell. */
@NullMarked
package dev.jysh.shell.sh;

import org.jspecify.annotations.NullMarked;
