/** Java's classes and objects as values of the language. */
@NullMarked
package dev.jysh.lang.lib.interop;

import org.jspecify.annotations.NullMarked;
