/** A profile's configuration: loading it, showing and changing options, and the reference pages. */
@NullMarked
package dev.jysh.builtins.config;

import org.jspecify.annotations.NullMarked;
