package dev.jysh.shell.complete;

/** One thing that may stand at the cursor. Immutable. */
public final class Candidate {
    /** Among a completer's answers, says that no file belongs here even if nothing else matches. */
    public static final Candidate NO_FILES = new Candidate("", "", "", "", true);

    private final String prefix;
    private final String name;
    private final String description;
    private final String group;
    private final boolean whole;

    private Candidate(String prefix, String name, String description, String group, boolean whole) {
        this.prefix = prefix;
        this.name = name;
        this.description = description;
        this.group = group;
        this.whole = whole;
    }

    public static Candidate of(String name) {
        return of(name, "");
    }

    public static Candidate of(String name, String description) {
        return new Candidate("", name, description, "", true);
    }

    /** The same under a heading of the menu, such as {@code branches}. Groups show in the order that they come. */
    public Candidate in(String heading) {
        return new Candidate(prefix, name, description, heading, whole);
    }

    /** The same with another description. */
    public Candidate describedAs(String text) {
        return new Candidate(prefix, name, text, group, whole);
    }

    /** The same after a start of the word that is typed already, such as {@code user@}, which the menu leaves out. */
    public Candidate after(String typed) {
        return typed.isEmpty() ? this : new Candidate(typed + prefix, name, description, group, whole);
    }

    /** The same with no space after it, since the word goes on: a directory, {@code host:}, {@code --format=}. */
    public Candidate partial() {
        return new Candidate(prefix, name, description, group, false);
    }

    /** The whole argument. */
    public String text() {
        return prefix.isEmpty() ? name : prefix + name;
    }

    /** What {@link #after} put before the name. */
    public String prefix() {
        return prefix;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public String group() {
        return group;
    }

    public boolean isPartial() {
        return !whole;
    }

    @Override
    public String toString() {
        return text();
    }
}
