/** What the editor and the prompts ask of a running shell, and what they show of it. Internal to the console. */
@NullMarked
package dev.jysh.console.session;

import org.jspecify.annotations.NullMarked;
