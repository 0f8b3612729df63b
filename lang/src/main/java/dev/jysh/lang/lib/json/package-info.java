/** The {@code json} module. */
@NullMarked
package dev.jysh.lang.lib.json;

import org.jspecify.annotations.NullMarked;
