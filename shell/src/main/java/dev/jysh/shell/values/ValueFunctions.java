package dev.jysh.shell.values;

import dev.jysh.lang.value.Members;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in functions that the shell adds to the language's own. */
public final class ValueFunctions {
    static final List<String> NAMES = List.of("SList", "table", "figure", "plot", "hist");

    private ValueFunctions() {}

    /** The function of this name; null, with nothing loaded, if there is none. */
    public static @Nullable Object find(String name) {
        if (name.equals("SList")) {
            return SListValue.TYPE;
        }
        return NAMES.contains(name) ? Declared.BY_NAME.get(name) : null;
    }

    private static final class Declared {
        static final Map<String, Object> BY_NAME = Members.declaredBy(members -> {
            TableFunction.declare(members);
            PlotFunctions.declare(members);
        });
    }
}
