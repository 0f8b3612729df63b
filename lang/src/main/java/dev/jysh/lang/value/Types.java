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

    /**
     * The methods of these types are written on top of this package and so are found by name, on first use. This is a
     * class since a method reference for each type would be linked before the first prompt.
     */
    private record Definition(String type) implements Consumer<Members<Object>> {
        @Override
        public void accept(Members<Object> members) {
            try {
                Class.forName("dev.jysh.lang.core.CoreMembers")
                        .getMethod("define", String.class, Members.class)
                        .invoke(null, type, members);
            } catch (ReflectiveOperationException failure) {
                if (failure.getCause() instanceof VirtualMachineError exhausted) {
                    throw exhausted;
                }
                throw new IllegalStateException("cannot declare the methods of " + type, failure);
            }
        }
    }
}
