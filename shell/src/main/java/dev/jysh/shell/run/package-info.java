/** Runs commands: lists, pipelines, redirections and captures. A subshell is a copy of the state on a thread, never a fork. */
@NullMarked
package dev.jysh.shell.run;

import org.jspecify.annotations.NullMarked;
