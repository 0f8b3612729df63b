/** The {@code re} module. */
@NullMarked
package dev.jysh.lang.lib.regex;

import org.jspecify.annotations.NullMarked;
