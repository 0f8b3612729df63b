package dev.jysh.console.editor;

/**
 * Text that is being edited.
 *
 * @param cursor how many code points stand before the cursor
 */
public record Draft(String text, int cursor) {}
