package dev.jysh.lang.core;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Marker;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The built-in names that need nothing of the running program. Functions are declared a group at a time, when one of
 * them is first used, since the shell asks about the first word of every command and linking them all takes time.
 */
public final class Builtins {
    private static final List<String> REDUCTIONS =
            List.of("all", "any", "iter", "len", "max", "min", "next", "sorted", "sum");
    private static final List<String> NUMBERS =
            List.of("abs", "bin", "chr", "divmod", "hex", "oct", "ord", "pow", "round");
    private static final List<String> OBJECTS = List.of(
            "ascii",
            "callable",
            "delattr",
            "exit",
            "format",
            "getattr",
            "hasattr",
            "hash",
            "help",
            "id",
            "isinstance",
            "issubclass",
            "quit",
            "repr",
            "setattr");
    private static final List<String> ITERATORS = List.of("enumerate", "filter", "map", "reversed", "zip");
    private static final List<String> TYPES = List.of(
            "bool",
            "dict",
            "float",
            "frozenset",
            "int",
            "list",
            "object",
            "range",
            "set",
            "slice",
            "str",
            "tuple",
            "type");
    private static final List<String> CONSTANTS =
            List.of("Ellipsis", "NotImplemented", "IOError", "EnvironmentError", "__debug__");

    /** They exist so that {@code isinstance(x, bytes)} works, and refuse to be called. */
    private static final List<String> REFUSED = List.of(
            "BaseExceptionGroup",
            "ExceptionGroup",
            "aiter",
            "anext",
            "breakpoint",
            "bytearray",
            "bytes",
            "classmethod",
            "complex",
            "memoryview",
            "property",
            "staticmethod",
            "super");

    private static final List<List<String>> GROUPS =
            List.of(TYPES, REDUCTIONS, NUMBERS, OBJECTS, ITERATORS, CONSTANTS, REFUSED);
    private static final Map<String, Object> DECLARED = new ConcurrentHashMap<>();

    private Builtins() {}

    public static Set<String> names() {
        Set<String> names = new TreeSet<>(Errors.types().keySet());
        for (List<String> group : GROUPS) {
            names.addAll(group);
        }
        return names;
    }

    public static boolean has(String name) {
        return groupOf(name) != null || exceptionType(name) != null;
    }

    public static @Nullable Object find(String name) {
        Object known = DECLARED.get(name);
        List<String> group = known == null ? groupOf(name) : null;
        if (group == null) {
            return known != null ? known : exceptionType(name);
        }
        for (Map.Entry<String, Object> entry :
                Members.declaredBy(new Group(group.get(0))).entrySet()) {
            DECLARED.putIfAbsent(entry.getKey(), entry.getValue());
        }
        return DECLARED.get(name);
    }

    private static @Nullable PyType exceptionType(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.charAt(0))
                ? Errors.types().get(name)
                : null;
    }

    private static @Nullable List<String> groupOf(String name) {
        for (List<String> group : GROUPS) {
            if (group.contains(name)) {
                return group;
            }
        }
        return null;
    }

    /** Declares the group that a name belongs to. */
    private record Group(String name) implements Consumer<Members<Object>> {
        @Override
        public void accept(Members<Object> m) {
            if (TYPES.contains(name)) {
                add(m, Types.BOOL, Types.DICT, Types.FLOAT, Types.FROZENSET, Types.INT, Types.LIST, Types.OBJECT);
                add(m, Types.RANGE, Types.SET, Types.SLICE, Types.STR, Types.TUPLE, Types.TYPE);
            } else if (REDUCTIONS.contains(name)) {
                Reductions.define(m);
            } else if (NUMBERS.contains(name)) {
                NumberFunctions.define(m);
            } else if (OBJECTS.contains(name)) {
                ObjectFunctions.define(m);
            } else if (ITERATORS.contains(name)) {
                add(m, Iterators.ENUMERATE, Iterators.FILTER, Iterators.MAP, Iterators.REVERSED, Iterators.ZIP);
            } else if (CONSTANTS.contains(name)) {
                m.constant("Ellipsis", Marker.ELLIPSIS);
                m.constant("NotImplemented", Marker.NOT_IMPLEMENTED);
                m.constant("IOError", Errors.OS_ERROR);
                m.constant("EnvironmentError", Errors.OS_ERROR);
                m.constant("__debug__", true);
            } else {
                REFUSED.forEach(refused -> add(m, refusing(refused)));
            }
        }

        private static void add(Members<Object> m, PyType... types) {
            for (PyType type : types) {
                m.constant(type.name(), type);
            }
        }

        private static PyType refusing(String name) {
            return PyType.of(
                    name,
                    "",
                    (Members<Object> m) ->
                            m.functionN(name + "(*args, **kwargs)", "Not supported.", (task, arguments) -> {
                                throw Errors.unsupported(name);
                            }));
        }
    }
}
