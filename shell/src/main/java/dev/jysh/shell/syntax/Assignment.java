package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code NAME=WORD}, or {@code NAME+=WORD} if it appends. */
public record Assignment(String name, boolean appends, List<Part> value) {
    /** The word read as an assignment, or null if it is not shaped like one. */
    public static @Nullable Assignment of(Word word) {
        if (word.parts().isEmpty() || !(word.parts().get(0) instanceof Part.Text first) || first.quoted()) {
            return null;
        }
        String text = first.text();
        int end = Names.end(text, 0);
        boolean appends = text.startsWith("+=", end);
        if (end == 0 || !(appends || text.startsWith("=", end))) {
            return null;
        }
        List<Part> value = new ArrayList<>(word.parts());
        value.set(0, new Part.Text(text.substring(end + (appends ? 2 : 1)), false));
        return new Assignment(text.substring(0, end), appends, value);
    }
}
