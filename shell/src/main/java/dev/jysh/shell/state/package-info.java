/** What a shell remembers while it runs: a {@link dev.jysh.shell.state.ShellState} for each shell or subshell, and one {@link dev.jysh.shell.state.Session} that they share. */
@NullMarked
package dev.jysh.shell.state;

import org.jspecify.annotations.NullMarked;
