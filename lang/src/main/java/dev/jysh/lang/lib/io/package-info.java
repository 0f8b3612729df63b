/** Text files and the standard streams: {@code open}, {@code print} and {@code input}. */
@NullMarked
package dev.jysh.lang.lib.io;

import org.jspecify.annotations.NullMarked;
