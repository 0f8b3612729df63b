/** What is known before there is a shell: the command line, what the process inherited, and where jysh is installed. */
@NullMarked
package dev.jysh.console.start;

import org.jspecify.annotations.NullMarked;
