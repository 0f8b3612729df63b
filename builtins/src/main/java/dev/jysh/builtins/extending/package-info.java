/** What extensions use: {@code _ip}, and the loading of them. */
@NullMarked
package dev.jysh.builtins.extending;

import org.jspecify.annotations.NullMarked;
