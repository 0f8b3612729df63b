package dev.jysh.shell.run;

import dev.jysh.shell.state.Origins;
import dev.jysh.shell.state.Variables;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The assignments before a command's name, which last as long as the command. */
final class Overrides {
    private record Saved(
            String name,
            @Nullable String exported,
            @Nullable Object variable,
            Origins.Origin origin) {}

    private final Variables variables;
    private final Deque<Saved> saved = new ArrayDeque<>();

    Overrides(Variables variables) {
        this.variables = variables;
    }

    void set(String name, String text) {
        saved.push(new Saved(
                name, variables.state().environment().get(name), variables.find(name), variables.origin(name)));
        variables.export(name, text);
    }

    void undo() {
        for (Saved old = saved.poll(); old != null; old = saved.poll()) {
            if (old.exported() == null) {
                variables.state().environment().remove(old.name());
            } else {
                variables.state().environment().put(old.name(), old.exported());
            }
            if (old.variable() != null) {
                variables.scope().assign(old.name(), old.variable());
                variables.state().origins().note(old.name(), old.variable(), old.origin());
            }
        }
    }
}
