package dev.jysh.lang.core;

import dev.jysh.lang.lib.strings.PercentFormat;
import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.syntax.UnaryOperator;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Strings;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.WrittenNumber;
import org.jspecify.annotations.Nullable;

/** The arithmetic and bitwise operators on any values. */
public final class Operators {
    private Operators() {}

    public static Object binary(Task task, BinaryOperator operator, Object left, Object right) {
        Object result = attempt(task, operator, left, right);
        if (result == null) {
            throw mismatch(operator, operator == BinaryOperator.POWER ? "** or pow()" : operator.symbol(), left, right);
        }
        return result;
    }

    /** The value to assign for {@code left OP= right}. */
    public static Object inPlace(Task task, BinaryOperator operator, Object left, Object right) {
        Object result = left instanceof PyObject object ? object.inPlace(task, operator, right) : null;
        result = result != null ? result : attempt(task, operator, left, right);
        if (result == null) {
            throw mismatch(operator, operator.symbol() + "=", left, right);
        }
        return result;
    }

    /** The result; null if the operands do not support the operator. */
    static @Nullable Object attempt(Task task, BinaryOperator operator, Object left, Object right) {
        String text = Py.text(left);
        String other = Py.text(right);
        if (text != null && operator == BinaryOperator.MODULO) {
            return PercentFormat.apply(task, text, right);
        } else if (text != null && other != null) {
            return operator == BinaryOperator.ADD ? text.concat(other) : null;
        } else if (Py.isNumber(left) && Py.isNumber(right)) {
            return Arithmetic.apply(operator, WrittenNumber.plain(left), WrittenNumber.plain(right));
        } else if (operator == BinaryOperator.MULTIPLY && text != null && Py.isInt(right)) {
            return Strings.repeat(text, right);
        } else if (operator == BinaryOperator.MULTIPLY && other != null && Py.isInt(left)) {
            return Strings.repeat(other, left);
        }
        Object result = left instanceof PyObject object ? object.binary(task, operator, right, false) : null;
        return result == null && right instanceof PyObject object ? object.binary(task, operator, left, true) : result;
    }

    private static boolean isSequence(Object value) {
        return value instanceof PySequence || Py.text(value) != null;
    }

    private static PyError mismatch(BinaryOperator operator, String symbol, Object left, Object right) {
        if (operator == BinaryOperator.ADD && isSequence(left)) {
            String kind = left instanceof PyList ? "list" : left instanceof PyTuple ? "tuple" : "str";
            return Errors.typeError(
                    "can only concatenate " + kind + " (not \"" + Py.typeName(right) + "\") to " + kind);
        } else if (operator == BinaryOperator.MULTIPLY && (isSequence(left) || isSequence(right))) {
            return Errors.typeError("can't multiply sequence by non-int of type '"
                    + Py.typeName(isSequence(left) ? right : left) + "'");
        }
        return mismatch(symbol, left, right);
    }

    static PyError mismatch(String symbol, Object left, Object right) {
        return Errors.typeError("unsupported operand type(s) for " + symbol + ": '" + Py.typeName(left) + "' and '"
                + Py.typeName(right) + "'");
    }

    public static Object unary(UnaryOperator operator, Object value) {
        Object operand = WrittenNumber.plain(value);
        if (operator == UnaryOperator.NOT) {
            return !Py.truth(operand);
        } else if (operator == UnaryOperator.INVERT ? !Py.isInt(operand) : !Py.isNumber(operand)) {
            throw Errors.typeError(
                    "bad operand type for unary " + operator.symbol() + ": '" + Py.typeName(operand) + "'");
        } else if (operator == UnaryOperator.PLUS) {
            return operand instanceof Double ? operand : Args.integer(operand);
        }
        return operator == UnaryOperator.MINUS
                ? Arithmetic.negate(operand)
                : IntArithmetic.subtract(-1L, Args.integer(operand));
    }

    /** One link of a chain of comparisons. */
    public static boolean compare(Task task, Comparison operator, Object left, Object right) {
        return switch (operator) {
            case EQUAL -> Py.equal(left, right);
            case NOT_EQUAL -> !Py.equal(left, right);
            case IS -> Py.same(left, right);
            case IS_NOT -> !Py.same(left, right);
            case IN -> Py.contains(task, right, left);
            case NOT_IN -> !Py.contains(task, right, left);
            default -> Py.compare(operator, left, right);
        };
    }
}
