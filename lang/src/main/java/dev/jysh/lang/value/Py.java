package dev.jysh.lang.value;

import dev.jysh.lang.format.FloatText;
import dev.jysh.lang.format.StringRepr;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.text.CodePoints;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The protocols that every value follows, whichever Java class stands for it. */
public final class Py {
    private static final PyType FOREIGN = PyType.plain("java.lang.Object");

    private Py() {}

    public static PyType typeOf(Object value) {
        if (value instanceof PyObject object) {
            return object.type();
        } else if (value instanceof String) {
            return Types.STR;
        } else if (value instanceof Long || value instanceof BigInteger) {
            return Types.INT;
        } else if (value instanceof Double) {
            return Types.FLOAT;
        }
        return value instanceof Boolean ? Types.BOOL : FOREIGN;
    }

    public static String typeName(Object value) {
        return typeOf(value).name();
    }

    /** Whether it is an int or a bool. */
    public static boolean isInt(Object value) {
        return value instanceof Long
                || value instanceof Boolean
                || value instanceof BigInteger
                || (value instanceof WrittenNumber written && written.type() == Types.INT);
    }

    /** Whether it is an int, a bool or a float. */
    public static boolean isNumber(Object value) {
        return value instanceof Double || isInt(value) || value instanceof WrittenNumber;
    }

    /** The text of a str or of a subtype of str; null for anything else. */
    public static @Nullable String text(Object value) {
        return value instanceof String text ? text : value instanceof PyStr str ? str.text() : null;
    }

    /** An int in its one proper form: a Long wherever it fits. */
    public static Object integer(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    public static boolean truth(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        } else if (value instanceof Long number) {
            return number != 0;
        } else if (value instanceof String text) {
            return !text.isEmpty();
        } else if (value instanceof PyObject object) {
            return object.truth();
        }
        return !(value instanceof Double number) || number != 0;
    }

    public static String str(Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Long number) {
            return Numerals.of(number);
        }
        return value instanceof PyObject object ? object.str() : repr(value);
    }

    public static String repr(Object value) {
        if (value instanceof String text) {
            return StringRepr.of(text);
        } else if (value instanceof PyObject object) {
            return object.repr();
        } else if (value instanceof Double number) {
            return FloatText.repr(number);
        } else if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        }
        return value instanceof BigInteger big ? Numerals.of(big) : value.toString();
    }

    /** {@code id(value)}. */
    public static long identity(Object value) {
        return 0x7F00_0000_0000L
                + 16L * (value instanceof PyObject ? System.identityHashCode(value) : value.hashCode());
    }

    /** The {@code 0x...} of a default {@code repr}. */
    public static String address(Object value) {
        return "0x" + Long.toHexString(identity(value));
    }

    /** {@code left is right}. Equal ints are the same, and so are equal strs: a host may box or decode them anew. */
    public static boolean same(Object left, Object right) {
        return left == right
                || ((left instanceof Long || left instanceof String || left instanceof Boolean) && left.equals(right));
    }

    /** {@code left == right}. */
    public static boolean equal(Object left, Object right) {
        if (left instanceof String text && right instanceof String other) {
            return text.equals(other);
        } else if (left instanceof Long number && right instanceof Long other) {
            return number.longValue() == other.longValue();
        } else if (left instanceof PyObject || right instanceof PyObject) {
            return left.equals(right) || (left.getClass() != right.getClass() && right.equals(left));
        } else if (isNumber(left) && isNumber(right)) {
            return NumberOrder.compare(left, right) == 0;
        }
        return left.equals(right);
    }

    /** Equality as containers test it, in which a NaN is found by its identity. */
    public static boolean sameOrEqual(Object left, Object right) {
        return left == right || equal(left, right);
    }

    /** One of the four ordering comparisons. */
    public static boolean compare(Comparison operator, Object left, Object right) {
        if (left instanceof Long number && right instanceof Long other) {
            return operator.holds(Long.compare(number, other));
        } else if (left instanceof String one && right instanceof String other) {
            return operator.holds(CodePoints.compare(one, other));
        } else if (isNumber(left) && isNumber(right)) {
            int sign = NumberOrder.compare(WrittenNumber.plain(left), WrittenNumber.plain(right));
            return sign != NumberOrder.UNORDERED && operator.holds(sign);
        }
        String text = text(left);
        String otherText = text(right);
        if (text != null && otherText != null) {
            return operator.holds(CodePoints.compare(text, otherText));
        }
        Boolean result = left instanceof PyObject object ? object.compare(operator, right) : null;
        if (result == null && right instanceof PyObject object) {
            result = object.compare(operator.reflected(), left);
        }
        if (result == null) {
            throw Errors.typeError("'" + operator.symbol() + "' not supported between instances of '" + typeName(left)
                    + "' and '" + typeName(right) + "'");
        }
        return result;
    }

    public static long hash(Object value) {
        if (value instanceof PyObject object) {
            return object.hash();
        }
        return isNumber(value) ? NumberOrder.hash(value) : value.hashCode();
    }

    public static long length(Object value) {
        long length = value instanceof String text
                ? CodePoints.length(text)
                : value instanceof PyObject object ? object.length() : -1;
        if (length < 0) {
            throw Errors.typeError("object of type '" + typeName(value) + "' has no len()");
        }
        return length;
    }

    public static boolean isCallable(Object value) {
        return value instanceof PyObject object && object.isCallable();
    }

    /** Calls a function with positional arguments. */
    public static Object call(Task task, Object function, Object... arguments) {
        return callee(function).call(task, arguments, Args.NO_KEYWORDS);
    }

    /** The value as something to call; what cannot be called says so when it is. */
    public static PyObject callee(Object function) {
        return function instanceof PyObject object ? object : standIn(function);
    }

    /** An object that refuses every protocol in the name of a value's type. */
    private static PyObject standIn(Object value) {
        return new Marker(typeOf(value), null);
    }

    public static Object getAttribute(Task task, Object value, String name) {
        return Attributes.get(task, value, name);
    }

    public static Object getItem(Task task, Object value, Object key) {
        if (value instanceof PyObject object) {
            return object.getItem(task, key);
        }
        return value instanceof String text
                ? Strings.getItem(text, key)
                : standIn(value).getItem(task, key);
    }

    public static void setItem(Task task, Object target, Object key, Object value) {
        (target instanceof PyObject object ? object : standIn(target)).setItem(task, key, value);
    }

    public static void deleteItem(Task task, Object target, Object key) {
        if (target instanceof String && isInt(key)) {
            throw Errors.typeError("'str' object doesn't support item deletion");
        }
        (target instanceof PyObject object ? object : standIn(target)).deleteItem(task, key);
    }

    /** {@code item in container}. */
    public static boolean contains(Task task, Object container, Object item) {
        if (container instanceof String text) {
            return Strings.contains(text, item);
        }
        return (container instanceof PyObject object ? object : standIn(container)).contains(task, item);
    }

    /** {@code iter(value)}; null if it is not iterable. */
    public static @Nullable PyIterator tryIterate(Task task, Object value) {
        if (value instanceof PyObject object) {
            return object.iterator(task);
        }
        return value instanceof String text ? Strings.iterator(text) : null;
    }

    public static PyIterator iterate(Task task, Object value) {
        PyIterator iterator = tryIterate(task, value);
        if (iterator == null) {
            throw Errors.typeError("'" + typeName(value) + "' object is not iterable");
        }
        return iterator;
    }

    /** Every item of an iterable, in a new array. */
    public static Object[] toArray(Task task, Object iterable) {
        if (iterable instanceof PySequence sequence) {
            return sequence.toArray();
        }
        PyList items = new PyList();
        items.extend(task, iterable);
        return items.toArray();
    }
}
