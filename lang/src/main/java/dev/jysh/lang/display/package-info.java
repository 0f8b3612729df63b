/** Shows results and errors to people. Nothing that it gives can command a terminal. */
@NullMarked
package dev.jysh.lang.display;

import org.jspecify.annotations.NullMarked;
