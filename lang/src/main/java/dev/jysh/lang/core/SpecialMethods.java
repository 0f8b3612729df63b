package dev.jysh.lang.core;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.syntax.UnaryOperator;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.DictView;
import dev.jysh.lang.value.Marker;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Truncation;
import dev.jysh.lang.value.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods that stand for operators and protocols, so that {@code key=prices.__getitem__} and the like work. */
final class SpecialMethods {
    private static final List<String> OPERATOR_NAMES = List.of(
            "add", "sub", "mul", "truediv", "floordiv", "mod", "pow", "matmul", "lshift", "rshift", "and", "or", "xor");
    private static final List<String> COMPARISON_NAMES = List.of("lt", "le", "gt", "ge", "eq", "ne");
    private static final String CONTAINER = " len iter contains ";
    private static final String NUMBER =
            " add radd sub rsub mul rmul truediv rtruediv floordiv rfloordiv mod rmod pow rpow neg pos abs bool int float round divmod rdivmod floor ceil trunc ";
    private static final String SET = CONTAINER + "sub rsub and rand or ror xor rxor ";

    private static final Map<String, Object> METHODS = Members.declaredBy(SpecialMethods::define);

    private SpecialMethods() {}

    static @Nullable Object of(PyType type, String name) {
        Object method = METHODS.get(name);
        if (method == null) {
            return null;
        }
        String word = " " + name.substring(2, name.length() - 2) + " ";
        if (word.equals(" hash ")
                && (type.isSubtypeOf(Types.LIST) || type.isSubtypeOf(Types.DICT) || type == Types.SET)) {
            return None.VALUE;
        }
        return " lt le gt ge eq ne repr str hash format ".contains(word)
                        || protocolsOf(type).contains(word)
                ? method
                : null;
    }

    private static String protocolsOf(PyType type) {
        String name = type.name();
        for (PyType core : List.of(Types.INT, Types.STR, Types.LIST, Types.TUPLE, Types.DICT)) {
            name = type.isSubtypeOf(core) ? core.name() : name;
        }
        return switch (name) {
            case "int" -> NUMBER + "lshift rlshift rshift rrshift and rand or ror xor rxor invert index ";
            case "float" -> NUMBER;
            case "str" -> CONTAINER + "getitem add mul rmul mod rmod ";
            case "tuple" -> CONTAINER + "getitem add mul rmul ";
            case "list" -> CONTAINER + "getitem setitem delitem reversed add iadd mul rmul imul ";
            case "dict" -> CONTAINER + "getitem setitem delitem reversed or ror ior ";
            case "range" -> CONTAINER + "getitem reversed bool ";
            case "set" -> SET + "isub iand ior ixor ";
            case "frozenset" -> SET;
            case "dict_keys", "dict_items" -> SET + "reversed ";
            case "dict_values" -> " len iter reversed ";
            case "NoneType" -> " bool ";
            case "function", "builtin_function_or_method", "method_descriptor", "type" -> " call ";
            case "generator", "enumerate", "filter", "map", "zip", "reversed" -> " iter next ";
            case "_io.TextIOWrapper" -> " iter next enter exit ";
            default -> name.endsWith("iterator") ? " iter next " : "";
        };
    }

    private static void define(Members<Object> m) {
        for (int i = 0; i < OPERATOR_NAMES.size(); i++) {
            defineOperator(m, OPERATOR_NAMES.get(i), BinaryOperator.values()[i]);
        }
        for (int i = 0; i < COMPARISON_NAMES.size(); i++) {
            Comparison operator = Comparison.values()[i];
            m.method(
                    "__" + COMPARISON_NAMES.get(i) + "__(value, /)",
                    "self " + operator.symbol() + " value",
                    (task, self, other) -> compare(task, operator, self, other));
        }
        for (String name : List.of(
                "len",
                "iter",
                "next",
                "reversed",
                "repr",
                "str",
                "hash",
                "abs",
                "bool",
                "int",
                "float",
                "round",
                "format",
                "divmod")) {
            m.method("__" + name + "__(*args)", name + "(self)", (task, self, more) -> {
                PyList arguments = PyList.of(self);
                arguments.extend(task, more);
                return builtin(task, name, arguments.toArray());
            });
        }
        m.method(
                "__rdivmod__(value, /)",
                "divmod(value, self)",
                (task, self, other) ->
                        declines(self, other) ? Marker.NOT_IMPLEMENTED : builtin(task, "divmod", other, self));
        m.method(
                "__pow__(value, mod=None, /)",
                "pow(self, value, mod)",
                (task, self, other, modulus) ->
                        declines(self, other) ? Marker.NOT_IMPLEMENTED : builtin(task, "pow", self, other, modulus));
        m.method("__index__()", "The int itself.", (task, self) -> Args.integer(self));
        m.method(
                "__floor__()",
                "The nearest int that is not greater.",
                (task, self) -> self instanceof Double real ? Truncation.of(Math.floor(real)) : Args.integer(self));
        m.method(
                "__ceil__()",
                "The nearest int that is not less.",
                (task, self) -> self instanceof Double real ? Truncation.of(Math.ceil(real)) : Args.integer(self));
        m.alias("__trunc__", "__int__");
        m.method("__neg__()", "-self", (task, self) -> Operators.unary(UnaryOperator.MINUS, self));
        m.method("__pos__()", "+self", (task, self) -> Operators.unary(UnaryOperator.PLUS, self));
        m.method("__invert__()", "~self", (task, self) -> Operators.unary(UnaryOperator.INVERT, self));
        m.method("__call__(*args, **kwargs)", "self(*args, **kwargs)", (task, self, given, named) -> {
            PyList arguments = PyList.of(((PyTuple) given).toArray());
            arguments.extend(task, DictView.values((PyDict) named));
            return Py.callee(self)
                    .call(task, arguments.toArray(), ((PyDict) named).keys().toArray(new String[0]));
        });
        m.method("__enter__()", "Starts a with block.", (task, self) -> ((PyObject) self).enter(task));
        m.method(
                "__exit__(*args)",
                "Ends a with block.",
                (task, self, raised) -> ((PyObject) self).exit(task, null) ? Boolean.TRUE : None.VALUE);
        defineItems(m);
    }

    private static Object builtin(Task task, String name, Object... arguments) {
        return Py.call(task, Objects.requireNonNull(Builtins.find(name)), arguments);
    }

    private static void defineItems(Members<Object> m) {
        m.method("__contains__(key, /)", "key in self", (task, self, key) -> Py.contains(task, self, key));
        m.method("__getitem__(key, /)", "self[key]", (task, self, key) -> Py.getItem(task, self, key));
        m.method("__setitem__(key, value, /)", "self[key] = value", (task, self, key, value) -> {
            Py.setItem(task, self, key, value);
            return None.VALUE;
        });
        m.method("__delitem__(key, /)", "del self[key]", (task, self, key) -> {
            Py.deleteItem(task, self, key);
            return None.VALUE;
        });
    }

    private static void defineOperator(Members<Object> m, String name, BinaryOperator operator) {
        String symbol = operator.symbol();
        m.method(
                "__" + name + "__(value, /)",
                "self " + symbol + " value",
                (task, self, other) ->
                        declines(self, other) ? Marker.NOT_IMPLEMENTED : Operators.binary(task, operator, self, other));
        m.method(
                "__r" + name + "__(value, /)",
                "value " + symbol + " self",
                (task, self, other) ->
                        declines(self, other) ? Marker.NOT_IMPLEMENTED : Operators.binary(task, operator, other, self));
        m.method(
                "__i" + name + "__(value, /)",
                "self " + symbol + "= value",
                (task, self, other) -> self instanceof PySet && declines(self, other)
                        ? Marker.NOT_IMPLEMENTED
                        : Operators.inPlace(task, operator, self, other));
    }

    /** Whether a number, a set or a dict leaves the operation to the other operand. */
    private static boolean declines(Object self, Object other) {
        if (Py.isNumber(self)) {
            return self instanceof Double ? !Py.isNumber(other) : !Py.isInt(other);
        }
        return self instanceof PySet ? !(other instanceof PySet) : self instanceof PyDict && !(other instanceof PyDict);
    }

    private static Object compare(Task task, Comparison operator, Object self, Object other) {
        if (Py.typeOf(self) == Types.OBJECT) {
            boolean equality = operator == Comparison.EQUAL || operator == Comparison.NOT_EQUAL;
            return equality && self == other ? operator == Comparison.EQUAL : Marker.NOT_IMPLEMENTED;
        }
        boolean alike =
                Py.isNumber(self) || self instanceof PySet || Py.typeOf(other).isSubtypeOf(Py.typeOf(self));
        return alike && !declines(self, other)
                ? Operators.compare(task, operator, self, other)
                : Marker.NOT_IMPLEMENTED;
    }
}
