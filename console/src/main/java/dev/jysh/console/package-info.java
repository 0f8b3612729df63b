/** The entry point, the prompt loop, and the way for a Java program to open a prompt. */
@NullMarked
package dev.jysh.console;

import org.jspecify.annotations.NullMarked;
