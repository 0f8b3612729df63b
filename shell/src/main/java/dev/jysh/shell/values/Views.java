package dev.jysh.shell.values;

import dev.jysh.lang.lib.files.PathValue;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.SList;
import dev.jysh.text.OsPath;
import java.util.function.Function;

/** The attributes that give the same lines in another form. Each is computed when read, so none goes stale. */
final class Views {
    private Views() {}

    static <S> void declare(Members<S> members, Function<S, SList> lines) {
        members.property("l", "The lines as a plain list.", (task, self) -> PyList.copyOf(lines.apply(self)));
        members.property(
                "n",
                "The lines joined by newlines.",
                (task, self) -> lines.apply(self).join("\n"));
        members.property(
                "s",
                "The lines joined by spaces. In a command, unquoted, it gives one argument a line.",
                (task, self) -> new JoinedText(lines.apply(self)));
        members.property(
                "p",
                "The lines that name a file that exists, as Path objects.",
                (task, self) -> paths(task, lines.apply(self)));
        members.property("status", "The exit status of the command that wrote the lines.", (task, self) ->
                (long) lines.apply(self).status());
        members.alias("list", "l");
        members.alias("nlstr", "n");
        members.alias("spstr", "s");
        members.alias("paths", "p");
    }

    private static PyList paths(Task task, SList lines) {
        PyList paths = new PyList();
        for (String name : lines.existing(OsPath.of(task.host().directory()))) {
            paths.add(PathValue.of(name));
        }
        return paths;
    }
}
