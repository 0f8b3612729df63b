/** Logs of a session, which are scripts that replay it. */
@NullMarked
package dev.jysh.builtins.logs;

import org.jspecify.annotations.NullMarked;
