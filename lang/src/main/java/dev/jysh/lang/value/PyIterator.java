package dev.jysh.lang.value;

import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An iterator. A subclass gives {@link #next} and passes the name of its type. */
public abstract class PyIterator extends PyObject {
    private static final Map<String, PyType> TYPES = new ConcurrentHashMap<>();

    private final String typeName;

    protected PyIterator(String typeName) {
        this.typeName = typeName;
    }

    /** An iterator over Java's, whose items must be values of the language. */
    public static PyIterator over(String typeName, Iterator<?> items) {
        return new PyIterator(typeName) {
            @Override
            public @Nullable Object next(Task task) {
                return items.hasNext() ? items.next() : null;
            }
        };
    }

    /** The next item; null at the end. The task is the consumer's, which need not be the one that made this. */
    public abstract @Nullable Object next(Task task);

    @Override
    public PyType type() {
        return typeNamed(typeName);
    }

    static PyType typeNamed(String name) {
        PyType type = TYPES.get(name);
        return type != null ? type : TYPES.computeIfAbsent(name, PyType::plain);
    }

    @Override
    public final PyIterator iterator(Task task) {
        return this;
    }
}
