/** Text as Python counts and writes it: code points, and the reprs of floats and strings. */
@NullMarked
package dev.jysh.lang.format;

import org.jspecify.annotations.NullMarked;
