/** Values as Python writes them: reprs of floats and strings, the format mini-language and {@code %} templates. */
@NullMarked
package dev.jysh.lang.format;

import org.jspecify.annotations.NullMarked;
