package dev.jysh.shell.complete;

import java.util.List;

/**
 * The answer to a Tab: choices that are already matched, quoted and sorted, group by group.
 *
 * @param start where the text that a choice replaces starts
 * @param end where it ends, which is at or after the cursor
 * @param common what may replace that text before any choice is made; the same text if the choices share no more
 * @param pending whether the search was given up and goes on in the background
 * @param remark why there is no choice, if the user should hear of it; safe to show
 */
public record Completions(int start, int end, String common, List<Choice> choices, boolean pending, String remark) {
    /**
     * One entry of the menu. Its label, description and group are safe to show; the last two may be empty.
     *
     * @param text replaces the range, exactly as it is
     * @param ending follows the text once the choice is final: a closing quote, a space, both or nothing
     */
    public record Choice(String text, String ending, String label, String description, String group) {}

    /** An answer with nothing to choose from. */
    public static Completions none(int cursor, boolean pending, String remark) {
        return new Completions(cursor, cursor, "", List.of(), pending, remark);
    }
}
