package dev.jysh.shell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word as typed, before any expansion. */
public record Word(int start, int end, List<Part> parts) {
    /** The word's text if it has no quoting and no substitution, as the name of an alias must. */
    public @Nullable String bare() {
        return parts.size() == 1 && parts.get(0) instanceof Part.Text text && !text.quoted() ? text.text() : null;
    }

    /** The word's text with its quotes removed, if it has no substitution. */
    public @Nullable String literal() {
        StringBuilder text = new StringBuilder();
        return appendLiteral(parts, text) ? text.toString() : null;
    }

    private static boolean appendLiteral(List<Part> parts, StringBuilder out) {
        for (Part part : parts) {
            if (part instanceof Part.Text text) {
                out.append(text.text());
            } else if (!(part instanceof Part.Quoted quoted && appendLiteral(quoted.parts(), out))) {
                return false;
            }
        }
        return true;
    }
}
