package dev.jysh.shell.complete;

/** One thing that may stand at the cursor. Immutable. */
public final class Candidate {
    /** Among a completer's answers, says that no file belongs here even if nothing else matches. */
    public static final Candidate NO_FILES = of("");

    private final String prefix;
    private final String name;
    private final String description;
    private final String group;
    private final String keyword;
    private final boolean partial;
    private final boolean sorted;

    private Candidate(
            String prefix,
            String name,
            String description,
            String group,
            String keyword,
            boolean partial,
            boolean sorted) {
        this.prefix = prefix;
        this.name = name;
        this.description = description;
        this.group = group;
        this.keyword = keyword;
        this.partial = partial;
        this.sorted = sorted;
    }

    public static Candidate of(String name) {
        return of(name, "");
    }

    public static Candidate of(String name, String description) {
        return new Candidate("", name, description, "", "", false, true);
    }

    /** The same under a heading of the menu, such as {@code branches}. Groups show in the order that they come. */
    public Candidate in(String heading) {
        return new Candidate(prefix, name, description, heading, keyword, partial, sorted);
    }

    /** The same with another description. */
    public Candidate describedAs(String text) {
        return new Candidate(prefix, name, text, group, keyword, partial, sorted);
    }

    /** The same after a start of the word that is typed already, such as {@code user@}, which the menu leaves out. */
    public Candidate after(String typed) {
        return new Candidate(typed + prefix, name, description, group, keyword, partial, sorted);
    }

    /** The same, also found by a part of some other text when no name matches: a process id by its program. */
    public Candidate foundBy(String text) {
        return new Candidate(prefix, name, description, group, text, partial, sorted);
    }

    /** The same with no space after it, since the word goes on: a directory, {@code host:}, {@code --format=}. */
    public Candidate partial() {
        return new Candidate(prefix, name, description, group, keyword, true, sorted);
    }

    /** The same in a group that keeps the order it is given in, such as newest first. */
    public Candidate unsorted() {
        return new Candidate(prefix, name, description, group, keyword, partial, false);
    }

    /** The whole argument. */
    public String text() {
        return prefix.isEmpty() ? name : prefix + name;
    }

    /** What the menu shows: the argument without what {@link #after} put before it. */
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
        return partial;
    }

    /** What {@link #after} put before the name. */
    public String prefix() {
        return prefix;
    }

    /** What {@link #foundBy} gave; empty if nothing. */
    public String keyword() {
        return keyword;
    }

    public boolean isSorted() {
        return sorted;
    }

    @Override
    public String toString() {
        return text();
    }
}
