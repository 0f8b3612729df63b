/** Variables and aliases that are kept between shells, as data. */
@NullMarked
package dev.jysh.builtins.store;

import org.jspecify.annotations.NullMarked;
