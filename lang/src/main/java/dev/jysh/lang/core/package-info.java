/** What every program has without an import: operators, the methods of the core types, and the built-in functions. */
@NullMarked
package dev.jysh.lang.core;

import org.jspecify.annotations.NullMarked;
