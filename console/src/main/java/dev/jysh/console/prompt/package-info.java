/** What the prompts say: templates, their escapes, and the facts that fill them. Internal to the console. */
@NullMarked
package dev.jysh.console.prompt;

import org.jspecify.annotations.NullMarked;
