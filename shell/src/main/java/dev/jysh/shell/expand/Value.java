package dev.jysh.shell.expand;

import java.util.List;

/** What a variable or an expression gives to a word: some text, or several items. */
public final class Value {
    /** How it behaves outside quotes. */
    public enum Kind {
        /** One argument, even if it is empty. */
        DATA,
        /** Text that sh's syntax assigned: one argument, or none if it is empty. */
        SH_TEXT,
        /** Split at the characters of {@code IFS}. */
        SPLIT,
        /** One argument an item. */
        LIST,
        /** Like a list, but text after {@code <<<} and for {@code ${#name}}: what {@code lines.s} gives. */
        JOINED_LIST
    }

    private final Kind kind;
    private final List<String> items;

    private Value(Kind kind, List<String> items) {
        this.kind = kind;
        this.items = items;
    }

    public static Value of(Kind kind, String text) {
        return new Value(kind, List.of(text));
    }

    public static Value of(Kind kind, List<String> items) {
        return new Value(kind, items);
    }

    public Kind kind() {
        return kind;
    }

    public boolean hasItems() {
        return kind == Kind.LIST || kind == Kind.JOINED_LIST;
    }

    /** The items, or the text alone. */
    public List<String> items() {
        return items;
    }

    /** The text, or the items joined by spaces. */
    public String text() {
        return items.size() == 1 ? items.get(0) : String.join(" ", items);
    }
}
