/** The methods of {@code str}, the format mini-language and {@code %} templates. */
@NullMarked
package dev.jysh.lang.lib.strings;

import org.jspecify.annotations.NullMarked;
