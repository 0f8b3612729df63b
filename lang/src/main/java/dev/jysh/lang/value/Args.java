package dev.jysh.lang.value;

import java.math.BigInteger;

/** Converts the arguments of built-in functions, raising what Python raises for the wrong type. */
public final class Args {
    /** What a parameter declared as {@code name=?} holds when the caller left it out. */
    public static final Object ABSENT = new Object();

    public static final String[] NO_KEYWORDS = {};

    private Args() {}

    /** Whether an optional argument was passed, and is not None. */
    public static boolean given(Object argument) {
        return argument != ABSENT && argument != None.VALUE;
    }

    /** The text of a str. The subject starts the message, as in "replace() argument 1 must be str, not int". */
    public static String str(Object argument, String subject) {
        String text = Py.text(argument);
        if (text == null) {
            String type = argument == None.VALUE ? "None" : Py.typeName(argument);
            throw Errors.typeError(subject + " must be str, not " + type);
        }
        return text;
    }

    /** An int or a bool, as a Long or a BigInteger. */
    public static Object integer(Object argument) {
        if (argument instanceof Long || argument instanceof BigInteger) {
            return argument;
        } else if (argument instanceof Boolean flag) {
            return flag ? 1L : 0L;
        } else if (argument instanceof WrittenNumber) {
            return integer(WrittenNumber.plain(argument));
        }
        throw Errors.typeError("'" + Py.typeName(argument) + "' object cannot be interpreted as an integer");
    }

    public static long toLong(Object argument) {
        if (integer(argument) instanceof Long value) {
            return value;
        }
        throw Errors.overflowError("Python int too large to convert to C ssize_t");
    }

    public static int toInt(Object argument) {
        if (integer(argument) instanceof Long value && value == value.intValue()) {
            return value.intValue();
        }
        throw Errors.overflowError("Python int too large to convert to C int");
    }

    public static BigInteger toBigInteger(Object argument) {
        Object value = integer(argument);
        return value instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) value;
    }

    /** A float, an int or a bool. */
    public static double toDouble(Object argument) {
        if (WrittenNumber.plain(argument) instanceof Double value) {
            return value;
        } else if (!Py.isInt(argument)) {
            throw Errors.typeError("must be real number, not " + Py.typeName(argument));
        }
        double value = ((Number) integer(argument)).doubleValue();
        if (Double.isInfinite(value)) {
            throw Errors.overflowError("int too large to convert to float");
        }
        return value;
    }

    /** A start or an end as in a slice: from the end if negative, and never below 0, but perhaps past the length. */
    public static long bound(Object argument, long length, long otherwise) {
        if (!given(argument)) {
            return otherwise;
        }
        long index = PySlice.saturated(argument);
        return index < 0 ? Math.max(0, index + length) : index;
    }
}
