package dev.jysh.lang.core;

import dev.jysh.lang.lib.strings.StrMethods;
import dev.jysh.lang.value.CoreDefinitions;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import org.jspecify.annotations.Nullable;

/** Says which class declares the methods of each core type. {@link Types} finds this one by name. */
public final class CoreMembers implements CoreDefinitions {
    @Override
    public void define(String type, Members<Object> members) {
        switch (type) {
            case "object" -> ObjectFunctions.defineObject(members);
            case "type" -> ObjectFunctions.defineType(members);
            case "NoneType" -> members.function("NoneType()", "The absence of a value.", task -> None.VALUE);
            case "int" -> NumberMethods.defineInt(members);
            case "bool" -> NumberMethods.defineBool(members);
            case "float" -> NumberMethods.defineFloat(typed(members));
            case "str" -> StrMethods.define(typed(members));
            case "list" -> SequenceMethods.defineList(typed(members));
            case "tuple" -> SequenceMethods.defineTuple(typed(members));
            case "range" -> SequenceMethods.defineRange(typed(members));
            case "slice" -> SequenceMethods.defineSlice(typed(members));
            case "dict" -> DictMethods.define(typed(members));
            case "set" -> SetMethods.define(typed(members));
            case "frozenset" -> SetMethods.defineFrozen(typed(members));
            default -> throw new IllegalArgumentException(type + " is not a core type");
        }
    }

    @Override
    public @Nullable Object special(PyType type, String name) {
        return SpecialMethods.of(type, name);
    }

    @SuppressWarnings("unchecked") // Each type's receivers are of the class that its definition names.
    private static <S> Members<S> typed(Members<?> members) {
        return (Members<S>) members;
    }
}
