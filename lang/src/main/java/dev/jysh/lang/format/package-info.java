/** The reprs of floats and strings, as Python writes them. */
@NullMarked
package dev.jysh.lang.format;

import org.jspecify.annotations.NullMarked;
