/** The line editor: keys, their bindings, history search and the completion menu. Internal to the console. */
@NullMarked
package dev.jysh.console.editor;

import org.jspecify.annotations.NullMarked;
