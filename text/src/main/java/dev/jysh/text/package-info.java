/**
 * Text as the operating system and its users hand it over: bytes that may not be UTF-8, file names, saved files and
 * patterns. Every other module agrees on these conventions.
 */
@NullMarked
package dev.jysh.text;

import org.jspecify.annotations.NullMarked;
