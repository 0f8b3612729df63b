package dev.jysh.lang.lib.interop;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each Java class one type of the language, so that calls, {@code isinstance}, {@code except} and help work. */
final class JavaTypes {
    /** The member that leads from a type back to its class. */
    private static final String CLASS = "__javaclass__";

    private static final ClassValue<PyType> TYPES = new ClassValue<>() {
        @Override
        protected PyType computeValue(Class<?> type) {
            Class<?> parent = type.getSuperclass();
            PyType base = type == Throwable.class ? Errors.EXCEPTION : parent == null ? Types.OBJECT : of(parent);
            List<PyType> interfaces = Reflection.ancestry(type).stream()
                    .filter(ancestor -> ancestor.isInterface() && ancestor != type)
                    .map(JavaTypes::of)
                    .toList();
            return base.subtype(nameOf(type), "A Java type.", interfaces, m -> define(m, type));
        }
    };

    private JavaTypes() {}

    static PyType of(Class<?> type) {
        return TYPES.get(type);
    }

    /** The class that a value stands for; null if it is not one of these types. */
    static @Nullable Class<?> classOf(Object value) {
        return value instanceof PyType type && type.member(CLASS) instanceof JavaObject held
                ? (Class<?>) held.target()
                : null;
    }

    private static String nameOf(Class<?> type) {
        return type.getTypeName().replace('$', '.');
    }

    private static void define(Members<Object> m, Class<?> type) {
        m.constant(CLASS, new JavaObject(type));
        Reflection.methods(type).forEach((name, all) -> defineMethod(m, type, name, all));
        if (!Reflection.isVisible(type) || type.isArray()) {
            return;
        }
        for (Class<?> nested : type.getClasses()) {
            m.constant(nested.getSimpleName(), of(nested));
        }
        for (Field field : type.getFields()) {
            if (Reflection.isStatic(field) && Reflection.isVisible(field.getDeclaringClass())) {
                m.constant(field.getName(), JavaValues.attempt(() -> field.get(null)));
            }
        }
        if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
            Overloads constructors = new Overloads(nameOf(type), List.of(type.getConstructors()));
            m.function(
                    type.getSimpleName() + "(*args)",
                    constructors.describe(),
                    (task, arguments) -> constructors.call(task, null, (PyTuple) arguments));
        }
    }

    /** A name that has both kinds, as Integer's toString does, is static where code never holds an instance. */
    private static void defineMethod(Members<Object> m, Class<?> type, String name, List<Executable> all) {
        List<Executable> statics = all.stream().filter(Reflection::isStatic).toList();
        boolean hasInstances = !JavaValues.becomesPlain(type) && type != Arrays.class && type != Objects.class;
        String title = type.getSimpleName() + "." + name;
        if (statics.size() == all.size() || (!statics.isEmpty() && !hasInstances)) {
            Overloads overloads = new Overloads(title, statics);
            m.function(
                    name + "(*args)", overloads.describe(), (task, rest) -> overloads.call(task, null, (PyTuple) rest));
        } else {
            Overloads overloads = new Overloads(title, all);
            m.method(
                    name + "(*args)",
                    overloads.describe(),
                    (task, self, rest) -> overloads.call(task, JavaValues.targetOf(self), (PyTuple) rest));
        }
    }
}
