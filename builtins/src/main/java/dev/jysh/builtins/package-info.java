/** The one list of sh's builtins and the magics. Each is a class in a package below this one. */
@NullMarked
package dev.jysh.builtins;

import org.jspecify.annotations.NullMarked;
