/** Answers a Tab: finds what stands at the cursor, asks whoever knows what may go there, and quotes the answers. */
@NullMarked
package dev.jysh.shell.tab;

import org.jspecify.annotations.NullMarked;
