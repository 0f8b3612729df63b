/** What the modules are built from. */
@NullMarked
package dev.jysh.lang.lib.base;

import org.jspecify.annotations.NullMarked;
