package dev.jysh.shell.values;

import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.SList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The list that {@code .json()} gives: an ordinary one, but that it can become a table or a plot. */
final class JsonList extends PyList {
    private JsonList(PyList items) {
        replace(0, 0, items.toArray());
    }

    /** What {@code .json()} makes of some lines. */
    static Object read(SList lines) {
        return marked(Conversions.checked("json", () -> Conversions.fromJava(lines.json())));
    }

    /** An answer often keeps its records in a member, so {@code .json()['items'].table()} must work too. */
    private static Object marked(Object value) {
        if (value instanceof PyDict dict) {
            for (Object key : dict.keys()) {
                dict.put(key, marked(Objects.requireNonNull(dict.get(key))));
            }
        }
        return value instanceof PyList list ? new JsonList(list) : value;
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return DataMethods.find(task, this, name);
    }

    @Override
    public List<String> attributeNames() {
        return DataMethods.NAMES;
    }
}
