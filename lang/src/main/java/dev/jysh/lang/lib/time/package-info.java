/** The {@code time} module. */
@NullMarked
package dev.jysh.lang.lib.time;

import org.jspecify.annotations.NullMarked;
