/** Runs many commands at once, here or on other machines: {@code .each} and {@code %px}. */
@NullMarked
package dev.jysh.shell.parallel;

import org.jspecify.annotations.NullMarked;
