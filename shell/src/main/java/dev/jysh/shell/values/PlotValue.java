package dev.jysh.shell.values;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Screen;
import dev.jysh.slist.plot.Plot;
import java.io.IOException;
import java.util.List;

/** A {@link Plot} in the language. It is drawn for the terminal that was in use when it was made. */
final class PlotValue extends PyObject {
    private static final PyType TYPE = PyType.of(
            "Plot", "A plot. The prompt and print() draw it, and save() writes a picture.", PlotValue::declare);

    private final Plot plot;
    private final Screen screen;

    PlotValue(Task task, Plot plot, Object title) {
        this.plot = Args.given(title) ? plot.titled(Py.str(title)) : plot;
        this.screen = Screens.of(task);
    }

    private static void declare(Members<PlotValue> members) {
        members.method(
                "save(file)", "Writes the plot as a picture; the name ends with .png or .svg.", (task, self, file) -> {
                    FileName name = FileName.of(task, file);
                    try {
                        self.plot.save(name.checked());
                        return None.VALUE;
                    } catch (IllegalArgumentException e) {
                        throw Errors.valueError("save: " + Py.repr(name.text()) + ": " + e.getMessage());
                    } catch (IOException e) {
                        throw Errors.os(e, name.text());
                    }
                });
    }

    /** The plot as it should go to a task's standard output now. */
    List<String> lines(Task task) {
        return plot.show(Screens.of(task));
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public String display(int width) {
        return String.join("\n", plot.show(screen.withWidth(width)));
    }

    @Override
    public String str() {
        return display(screen.width());
    }
}
