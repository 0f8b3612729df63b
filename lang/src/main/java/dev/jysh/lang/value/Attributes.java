package dev.jysh.lang.value;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reading, assigning and listing the attributes of any value. */
public final class Attributes {
    private Attributes() {}

    /** The attribute's value; null if there is none. */
    public static @Nullable Object find(Task task, Object value, String name) {
        PyType type = Py.typeOf(value);
        Object member = type.member(name);
        if (member instanceof Builtin method && method.isMethod()) {
            return new BoundMethod(value, method);
        } else if (member != null) {
            return member instanceof Property property ? property.read(task, value) : member;
        }
        Object own = value instanceof PyObject object ? object.attribute(task, name) : null;
        return own != null || !name.startsWith("__") ? own : special(value, name);
    }

    private static @Nullable Object special(Object value, String name) {
        PyType type = Py.typeOf(value);
        if (name.equals("__class__")) {
            return type;
        } else if (name.equals("__doc__")) {
            return type.help().doc();
        }
        Object special = Types.special(type, name);
        return special instanceof Builtin method ? new BoundMethod(value, method) : special;
    }

    public static Object get(Task task, Object value, String name) {
        Object found = find(task, value, name);
        if (found == null) {
            throw missing(value, name);
        }
        return found;
    }

    public static void set(Task task, Object target, String name, Object value) {
        if (!(target instanceof PyObject object)) {
            throw readOnly(target, name);
        }
        object.setAttribute(task, name, value);
    }

    public static void delete(Task task, Object target, String name) {
        if (!(target instanceof PyObject object)) {
            throw readOnly(target, name);
        }
        object.deleteAttribute(task, name);
    }

    /** The names of a value's attributes, sorted. Runs no user code. */
    public static List<String> names(Object value) {
        Set<String> names =
                value instanceof PyType ? new TreeSet<>() : Py.typeOf(value).memberNames();
        if (value instanceof PyObject object) {
            names.addAll(object.attributeNames());
        }
        return List.copyOf(names);
    }

    /** The help of a declared method or property, found without reading it; null if there is none. */
    public static @Nullable Help help(Object value, String name) {
        Object member = value instanceof PyModule module
                ? module.members().get(name)
                : (value instanceof PyType type ? type : Py.typeOf(value)).member(name);
        return member instanceof PyObject object ? object.help() : null;
    }

    private static PyError missing(Object value, String name) {
        return value instanceof PyObject object
                ? object.missingAttribute(name)
                : missing(value, "'" + Py.typeName(value) + "' object", name);
    }

    static PyError missing(Object value, String subject, String name) {
        PyError error = Errors.attributeError(subject + " has no attribute '" + name + "'");
        error.exception().setMisspelt(name, () -> names(value));
        error.exception().put("obj", value);
        return error;
    }

    static PyError readOnly(Object value, String name) {
        Object member = Py.typeOf(value).member(name);
        if (member == null) {
            return missing(value, name);
        }
        if (member instanceof Property && (value instanceof PyRange || value instanceof PySlice)) {
            return Errors.attributeError("readonly attribute");
        }
        return Errors.attributeError(
                member instanceof Property
                        ? "attribute '" + name + "' of '" + Py.typeName(value) + "' objects is not writable"
                        : "'" + Py.typeName(value) + "' object attribute '" + name + "' is read-only");
    }
}
