package dev.jysh.shell.values;

import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import dev.jysh.slist.SList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code .s} gives: items joined by spaces, which an unquoted {@code $name} passes on as one argument each. */
public final class JoinedText extends PyStr {
    private final SList items;
    private @Nullable String text;

    /** Takes the items as they are now; a later change to the list does not show. */
    public JoinedText(List<String> items) {
        this.items = new SList(items);
    }

    public List<String> items() {
        return Collections.unmodifiableList(items);
    }

    @Override
    public String text() {
        if (text == null) {
            text = items.join(" ");
        }
        return text;
    }

    @Override
    public PyType type() {
        return Types.STR;
    }
}
