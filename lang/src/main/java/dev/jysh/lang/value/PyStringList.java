package dev.jysh.lang.value;

import java.util.ArrayList;
import java.util.List;

/**
 * A list whose items live in any {@code List<String>}. Its type is a subtype of {@link Types#LIST}. It holds only
 * text: storing anything else is a TypeError, and adding a list of other things to it gives a plain list.
 */
public abstract class PyStringList extends PyList {
    protected PyStringList() {}

    /** The items themselves, not a copy. */
    public abstract List<String> strings();

    /** A new list of this kind, for a slice, a copy, a sum or a product. It may keep the argument. */
    protected abstract PyStringList withStrings(List<String> strings);

    @Override
    public final int size() {
        return strings().size();
    }

    @Override
    public final Object get(int index) {
        return strings().get(index);
    }

    @Override
    public final Object[] toArray() {
        return strings().toArray(new Object[0]);
    }

    @Override
    public final void set(int index, Object item) {
        strings().set(index, text(item));
    }

    @Override
    public final void add(Object item) {
        strings().add(text(item));
    }

    @Override
    public final void replace(int from, int to, Object... replacement) {
        List<String> texts = texts(replacement);
        if (from < to) {
            strings().subList(from, to).clear();
        }
        strings().addAll(from, texts);
    }

    /** Override this to slice without making a String of each item. */
    @Override
    protected PyList slice(PySlice.Span span) {
        return withStrings(texts(pick(span)));
    }

    @Override
    final PyList derive(Object[] result) {
        for (Object item : result) {
            if (Py.text(item) == null) {
                return PyList.of(result);
            }
        }
        return withStrings(texts(result));
    }

    private List<String> texts(Object[] items) {
        List<String> texts = new ArrayList<>(items.length);
        for (Object item : items) {
            texts.add(text(item));
        }
        return texts;
    }

    private String text(Object item) {
        String text = Py.text(item);
        if (text == null) {
            throw Errors.typeError(
                    type().name() + " items must be str, not " + Py.typeName(item) + " (list(x) gives a plain list)");
        }
        return text;
    }
}
