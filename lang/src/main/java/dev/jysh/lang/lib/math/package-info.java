/** The {@code math} module. */
@NullMarked
package dev.jysh.lang.lib.math;

import org.jspecify.annotations.NullMarked;
