package dev.jysh.builtins.variables;

import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.value.Py;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Picks the variables that the listings show. */
final class UserVariables {
    private UserVariables() {}

    /** By name, without those that start with an underscore; if types are given, only those of the types. */
    static SortedMap<String, Object> of(Scope scope, List<String> types) {
        SortedMap<String, Object> found = new TreeMap<>();
        for (String name : scope.names()) {
            Object value = scope.find(name);
            if (value != null && !name.startsWith("_") && (types.isEmpty() || types.contains(Py.typeName(value)))) {
                found.put(name, value);
            }
        }
        return found;
    }
}
