/** Help on variables, magics, aliases and programs: what {@code x?} runs. */
@NullMarked
package dev.jysh.builtins.help;

import org.jspecify.annotations.NullMarked;
