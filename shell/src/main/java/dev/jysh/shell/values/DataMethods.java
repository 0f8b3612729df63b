package dev.jysh.shell.values;

import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The extra methods of what {@code .json()} and {@code .counts()} give, whose types stay exactly list and dict. */
final class DataMethods extends PyObject {
    static final List<String> NAMES = List.of("hist", "plot", "table");

    private static final PyType TYPE = PyType.of("data", "", DataMethods::declare);

    private final Object data;

    private DataMethods(Object data) {
        this.data = data;
    }

    /** The method of this name, bound to the data; null if there is none. */
    static @Nullable Object find(Task task, Object data, String name) {
        return NAMES.contains(name) ? Py.getAttribute(task, new DataMethods(data), name) : null;
    }

    private static void declare(Members<DataMethods> members) {
        members.method(
                "table()",
                "A table with a row for each item.",
                (task, self) -> TableFunction.make(task, self.data, None.VALUE, true, None.VALUE, None.VALUE));
        members.method(
                "plot(kind=None, title='')",
                PlotFunctions.PLOT_DOC,
                (task, self, kind, title) -> PlotFunctions.plot(task, self.data, kind, title));
        members.method(
                "hist(bins=None, title='')",
                PlotFunctions.HIST_DOC,
                (task, self, bins, title) -> PlotFunctions.hist(task, self.data, bins, title));
    }

    @Override
    public PyType type() {
        return TYPE;
    }
}
