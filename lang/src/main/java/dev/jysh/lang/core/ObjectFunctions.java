package dev.jysh.lang.core;

import dev.jysh.lang.format.StringRepr;
import dev.jysh.lang.lib.strings.Formats;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.TypeExpression;
import dev.jysh.lang.value.Types;
import org.jspecify.annotations.Nullable;

/** Declares {@code object}, {@code type}, and the built-in functions that take any value. */
final class ObjectFunctions {
    private ObjectFunctions() {}

    static void defineObject(Members<Object> m) {
        m.function("object()", "A value with nothing but its identity.", task -> new PyObject() {
            @Override
            public PyType type() {
                return Types.OBJECT;
            }
        });
    }

    static void defineType(Members<Object> m) {
        m.function("type(*object)", "The type of a value.", (task, given) -> {
            PyTuple arguments = (PyTuple) given;
            if (arguments.size() != 1) {
                throw arguments.size() == 3
                        ? Errors.unsupported("making a class")
                        : Errors.typeError("type() takes 1 or 3 arguments");
            }
            return Py.typeOf(arguments.get(0));
        });
        m.method(
                "mro()",
                "The type and its ancestors.",
                (task, self) -> PyList.of(Py.toArray(task, Attributes.get(task, self, "__mro__"))));
    }

    static void define(Members<Object> m) {
        m.function("repr(obj, /)", "A value as code would write it.", (task, value) -> Py.repr(value));
        m.function(
                "ascii(obj, /)",
                "Like repr, with escapes for all that is not ASCII.",
                (task, value) -> StringRepr.ascii(Py.repr(value)));
        m.function(
                "format(value, format_spec='', /)",
                "A value as text, laid out by a format specification.",
                (task, value, spec) -> Formats.format(value, Args.str(spec, "format() argument 2")));
        m.function("callable(obj, /)", "Whether a value can be called.", (task, value) -> Py.isCallable(value));
        m.function("hash(obj, /)", "A number that equal values share.", (task, value) -> Py.hash(value));
        m.function("id(obj, /)", "A number that stands for a value's identity.", (task, value) -> Py.identity(value));
        m.function(
                "isinstance(obj, class_or_tuple, /)",
                "Whether a value is of a type, or of one in a tuple.",
                (task, value, types) -> isAmong(
                        Py.typeOf(value), types, "isinstance() arg 2 must be a type, a tuple of types, or a union"));
        m.function(
                "issubclass(cls, class_or_tuple, /)",
                "Whether a type is, or derives from, another.",
                (task, type, types) -> {
                    if (PyTuple.EMPTY.equals(types)) {
                        return false;
                    }
                    if (!(type instanceof PyType subtype)) {
                        throw Errors.typeError("issubclass() arg 1 must be a class");
                    }
                    return isAmong(
                            subtype, types, "issubclass() arg 2 must be a class, a tuple of classes, or a union");
                });
        m.function("exit(code=None)", "Ends the script or the shell, by raising SystemExit.", (task, code) -> {
            throw Errors.of(Errors.SYSTEM_EXIT, code);
        });
        m.alias("quit", "exit");
        m.function(
                "help(object=?, /)",
                "Prints what a function, a type or a module is and has.",
                (task, value) -> HelpText.print(task, value));
        defineAttributes(m);
    }

    private static void defineAttributes(Members<Object> m) {
        m.function(
                "getattr(object, name, default=?, /)",
                "An attribute by its name, or the default.",
                (task, value, name, otherwise) -> {
                    Object found = otherwise == Args.ABSENT
                            ? Attributes.get(task, value, name(name))
                            : find(task, value, name(name));
                    return found == null ? otherwise : found;
                });
        m.function(
                "hasattr(obj, name, /)",
                "Whether a value has an attribute.",
                (task, value, name) -> find(task, value, name(name)) != null);
        m.function("setattr(obj, name, value, /)", "Assigns an attribute by its name.", (task, target, name, value) -> {
            Attributes.set(task, target, name(name), value);
            return None.VALUE;
        });
        m.function("delattr(obj, name, /)", "Deletes an attribute by its name.", (task, target, name) -> {
            Attributes.delete(task, target, name(name));
            return None.VALUE;
        });
    }

    private static @Nullable Object find(Task task, Object value, String name) {
        try {
            return Attributes.find(task, value, name);
        } catch (PyError error) {
            if (error.is(Errors.ATTRIBUTE_ERROR)) {
                return null;
            }
            throw error;
        }
    }

    private static String name(Object name) {
        String text = Py.text(name);
        if (text == null) {
            throw Errors.typeError("attribute name must be string, not '" + Py.typeName(name) + "'");
        }
        return text;
    }

    private static boolean isAmong(PyType type, Object types, String complaint) {
        if (types instanceof PyType other) {
            return type.isSubtypeOf(other);
        } else if (types instanceof TypeExpression union && union.choices().isEmpty()) {
            throw Errors.typeError(
                    complaint.substring(0, complaint.indexOf(' ')) + " argument 2 cannot be a parameterized generic");
        } else if (!(types instanceof TypeExpression || types instanceof PyTuple)) {
            throw Errors.typeError(complaint);
        }
        for (Object choice : types instanceof TypeExpression union ? union.choices() : ((PyTuple) types).asList()) {
            if (isAmong(
                    type, choice == None.VALUE && types instanceof TypeExpression ? Types.NONE : choice, complaint)) {
                return true;
            }
        }
        return false;
    }
}
