package dev.jysh.shell.magic;

import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines kept under a name. A variable that holds one runs them when its name is a command; its words are {@code _margv}. */
public final class Macro extends PyObject {
    private static final PyType TYPE = PyType.plain("Macro");

    private final String text;

    public Macro(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return name.equals("value") ? text : null;
    }

    @Override
    public List<String> attributeNames() {
        return List.of("value");
    }

    @Override
    public String str() {
        return text;
    }

    @Override
    public String repr() {
        return "Macro(" + Py.repr(text) + ")";
    }
}
