package dev.jysh.shell.values;

import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import dev.jysh.slist.SList;
import java.util.Objects;

/** The list that {@code .json()} gives: an ordinary one, but that it can become a table or a plot. */
final class JsonList extends PyList {
    private static final PyType TYPE = Types.LIST.subtype("list", "A list that was read from JSON.", JsonList::declare);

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

    private static void declare(Members<JsonList> members) {
        members.method(
                "table()",
                "A table with a row for each object.",
                (task, self) -> TableFunction.make(task, self, None.VALUE, true, None.VALUE, None.VALUE));
        members.method("plot(kind=None, title='')", PlotFunctions.PLOT_DOC, PlotFunctions::plot);
        members.method("hist(bins=None, title='')", PlotFunctions.HIST_DOC, PlotFunctions::hist);
    }

    @Override
    public PyType type() {
        return TYPE;
    }
}
