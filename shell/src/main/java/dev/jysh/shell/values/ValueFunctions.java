package dev.jysh.shell.values;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in functions that the shell adds to the language's own. */
public final class ValueFunctions {
    public static final List<String> NAMES = List.of("SList");

    private ValueFunctions() {}

    /** The function of this name; null, with nothing loaded, if there is none. */
    public static @Nullable Object find(String name) {
        return name.equals("SList") ? SListValue.TYPE : null;
    }
}
