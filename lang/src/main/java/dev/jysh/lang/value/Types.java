package dev.jysh.lang.value;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The core types. */
public final class Types {
    public static final PyType OBJECT = core("object", null);
    public static final PyType TYPE = core("type", OBJECT);
    public static final PyType NONE = core("NoneType", OBJECT);
    public static final PyType INT = core("int", OBJECT);
    public static final PyType BOOL = core("bool", INT);
    public static final PyType FLOAT = core("float", OBJECT);
    public static final PyType STR = core("str", OBJECT);
    public static final PyType LIST = core("list", OBJECT);
    public static final PyType TUPLE = core("tuple", OBJECT);
    public static final PyType DICT = core("dict", OBJECT);
    public static final PyType SET = core("set", OBJECT);
    public static final PyType FROZENSET = core("frozenset", OBJECT);
    public static final PyType RANGE = core("range", OBJECT);
    public static final PyType SLICE = core("slice", OBJECT);

    private Types() {}

    private static PyType core(String name, @Nullable PyType base) {
        return new PyType(name, base, "", new Definition(name));
    }

    /** The unbound method for an operator or a protocol, such as {@code __len__}; null if the type has none. */
    static @Nullable Object special(PyType type, String name) {
        return name.startsWith("__") ? Loaded.CORE.special(type, name) : null;
    }

    /** A class, since a method reference for each type would be linked before the first prompt. */
    private record Definition(String type) implements Consumer<Members<Object>> {
        @Override
        public void accept(Members<Object> members) {
            Loaded.CORE.define(type, members);
        }
    }

    /** The definitions use this package, and are found by name so that it does not depend on them in turn. */
    private static final class Loaded {
        static final CoreDefinitions CORE = load();

        private static CoreDefinitions load() {
            try {
                return (CoreDefinitions) Class.forName("dev.jysh.lang.core.CoreMembers")
                        .getConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException failure) {
                throw new LinkageError("the methods of the core types are missing", failure);
            }
        }
    }
}
