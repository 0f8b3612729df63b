/** The file system: {@code os}, {@code os.path}, {@code glob} and {@code pathlib}. */
@NullMarked
package dev.jysh.lang.lib.files;

import org.jspecify.annotations.NullMarked;
