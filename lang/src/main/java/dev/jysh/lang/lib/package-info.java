/** The standard library: what {@code import} finds, and the built-in functions that read and write. */
@NullMarked
package dev.jysh.lang.lib;

import org.jspecify.annotations.NullMarked;
