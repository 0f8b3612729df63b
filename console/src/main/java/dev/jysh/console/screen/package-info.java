/** Styled text, its layout in rows, and the least output that turns one picture into the next. Internal to the console. */
@NullMarked
package dev.jysh.console.screen;

import org.jspecify.annotations.NullMarked;
