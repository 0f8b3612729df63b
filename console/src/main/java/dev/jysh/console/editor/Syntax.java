package dev.jysh.console.editor;

import dev.jysh.console.screen.Role;
import java.util.List;

/** What the editor needs to know about the language that is typed into it. */
public interface Syntax {
    /** The role of the chars from {@code start} up to {@code end}. */
    record Highlight(int start, int end, Role role) {}

    /** Whether Enter should run this text rather than add a line to it. */
    boolean isComplete(String text);

    /** What a new line after this text starts with. */
    String indentAfter(String text);

    /** Where highlights overlap, the later one wins. */
    List<Highlight> highlight(String text);
}
