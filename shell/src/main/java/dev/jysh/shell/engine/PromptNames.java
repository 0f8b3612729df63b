package dev.jysh.shell.engine;

import dev.jysh.lang.value.PyList;
import dev.jysh.shell.state.Exchanges;
import dev.jysh.shell.syntax.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** IPython's names for earlier inputs and results: {@code In}, {@code Out}, {@code _}, {@code _3}, {@code _i3}. */
final class PromptNames {
    private PromptNames() {}

    static @Nullable Object find(String name, Exchanges exchanges) {
        int running = exchanges.nextNumber() - 1;
        return switch (name) {
            case "In", "_ih" -> {
                List<String> inputs = new ArrayList<>(exchanges.inputs());
                inputs.add(0, "");
                yield PyList.copyOf(inputs);
            }
            case "Out", "_oh" -> exchanges.results();
            case "_", "__", "___" -> orEmpty(exchanges.latest(name.length() - 1), running);
            case "_i", "_ii", "_iii" -> orEmpty(exchanges.input(running - name.length() + 1), running);
            default -> {
                if (name.startsWith("_i") && Names.isNumber(name.substring(2))) {
                    yield exchanges.input(Integer.parseInt(name.substring(2)));
                }
                boolean numbered = name.startsWith("_") && Names.isNumber(name.substring(1));
                yield numbered ? exchanges.results().get(Long.valueOf(name.substring(1))) : null;
            }
        };
    }

    /** At the prompt these start as empty text; in a script they are undefined, as in Python. */
    private static @Nullable Object orEmpty(@Nullable Object value, int running) {
        return value == null && running > 0 ? "" : value;
    }
}
