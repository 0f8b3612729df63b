package dev.jysh.lang.value;

import dev.jysh.lang.format.StringRepr;
import dev.jysh.text.CodePoints;
import org.jspecify.annotations.Nullable;

/** A str with more attributes. Its type is a subtype of {@link Types#STR}, and it is its text wherever a str is asked for. */
public abstract class PyStr extends PyObject {
    protected PyStr() {}

    public abstract String text();

    @Override
    public final long length() {
        return CodePoints.length(text());
    }

    @Override
    public final Object getItem(Task task, Object key) {
        return Strings.getItem(text(), key);
    }

    @Override
    public final PyIterator iterator(Task task) {
        return Strings.iterator(text());
    }

    @Override
    public final PyIterator reversed(Task task) {
        return Strings.reversed(text());
    }

    @Override
    public final boolean contains(Task task, Object item) {
        return Strings.contains(text(), item);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other != null && text().equals(Py.text(other));
    }

    @Override
    public final int hashCode() {
        return text().hashCode();
    }

    @Override
    public String repr() {
        return StringRepr.of(text());
    }

    @Override
    public final String str() {
        return text();
    }
}
