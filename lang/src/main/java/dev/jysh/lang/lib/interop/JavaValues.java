package dev.jysh.lang.lib.interop;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.HostSignal;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what Java returns or throws into values and exceptions of the language. */
public final class JavaValues {
    /** The attribute under which an exception keeps the Throwable that it stands for. */
    private static final String THROWABLE = "__throwable__";

    private static final Set<Class<?>> PLAIN = Set.of(
            String.class,
            Character.class,
            Boolean.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class);

    private JavaValues() {}

    /** A call into Java. */
    interface Call {
        @Nullable
        Object run() throws Exception;
    }

    /** Null, strings and boxed primitives become plain values, and arrays of objects lists. The rest is wrapped. */
    static Object of(@Nullable Object java) {
        if (java == null || java instanceof PyObject) {
            return None.or(java);
        } else if (java instanceof Object[] array) {
            return PyList.of(Arrays.stream(array).map(JavaValues::of).toArray());
        } else if (java instanceof Throwable thrown) {
            return exception(thrown);
        } else if (!becomesPlain(java.getClass())) {
            return java instanceof Path path ? new JavaObject.OfPath(path) : new JavaObject(java);
        } else if (java instanceof Number number) {
            return java instanceof Double || java instanceof Float
                    ? (Object) number.doubleValue()
                    : (Object) number.longValue();
        }
        return java instanceof Boolean ? java : java.toString();
    }

    /** Like {@link #of}, but copies lists, sets and maps into the language's own, and takes a BigInteger as an int. */
    public static Object fromJava(@Nullable Object java) {
        if (java instanceof Map<?, ?> map) {
            PyDict dict = new PyDict();
            map.forEach((key, value) -> dict.put(of(key), fromJava(value)));
            return dict;
        } else if (java instanceof Set<?> items) {
            PySet set = new PySet(false);
            items.forEach(item -> set.add(of(item)));
            return set;
        } else if (java instanceof List<?> items) {
            return PyList.of(items.stream().map(JavaValues::fromJava).toArray());
        }
        return java instanceof BigInteger big ? Py.integer(big) : of(java);
    }

    /** What Java gets where it takes any object: the inverse of {@link #of}, with lists, sets and dicts copied. */
    public static @Nullable Object toJava(Task task, Object value) {
        return Conversion.natural(task, value);
    }

    static boolean becomesPlain(Class<?> type) {
        return PLAIN.contains(type);
    }

    /** The Java object that a value wraps, or else the value. */
    static Object targetOf(Object value) {
        Object held = value instanceof PyException exception ? exception.get(THROWABLE) : value;
        return held instanceof JavaObject object ? object.target() : value;
    }

    /** Makes a call and converts its result. What the language's own code threw inside it passes through. */
    static Object attempt(Call call) {
        try {
            return of(call.run());
        } catch (Exception | LinkageError e) {
            Throwable thrown = e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
            if (thrown instanceof InterruptedException) {
                throw new Interruption();
            } else if (thrown instanceof HostSignal signal) {
                throw signal;
            }
            PyError own = Errors.translate(thrown);
            throw own != null ? own : new PyError(exception(thrown));
        }
    }

    private static PyException exception(Throwable thrown) {
        String message = thrown.getMessage();
        PyType type = JavaTypes.of(thrown.getClass());
        PyException exception = message == null ? new PyException(type) : new PyException(type, message);
        exception.put(THROWABLE, new JavaObject(thrown));
        return exception;
    }
}
