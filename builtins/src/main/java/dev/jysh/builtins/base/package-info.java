/** What every magic is built on: its declaration, and the parsing, help and completion that come from that. */
@NullMarked
package dev.jysh.builtins.base;

import org.jspecify.annotations.NullMarked;
