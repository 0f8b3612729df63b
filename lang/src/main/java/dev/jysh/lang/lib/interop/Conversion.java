package dev.jysh.lang.lib.interop;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.lib.base.PathLike;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Types;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.text.Interruption;
import java.io.File;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a value of the language into the Java type that a parameter asks for. Lists, sets and dicts are copied. */
final class Conversion {
    static final int IMPOSSIBLE = -1;

    /** For a parameter that takes the value only as one of its supertypes. */
    private static final int GENERAL = 20;

    /** For a parameter that takes the value only after it has changed its nature. */
    private static final int STRAINED = 40;

    /** What an int may become, best first. A long comes first, since arithmetic on it is slower to overflow. */
    private static final List<Class<?>> FOR_INT = List.of(
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            BigInteger.class,
            Double.class,
            Float.class,
            BigDecimal.class);

    private static final List<Integer> INT_BITS = List.of(Long.SIZE, Integer.SIZE, Short.SIZE, Byte.SIZE);

    private Conversion() {}

    /** How badly a value fits a type: 0 at best, or {@link #IMPOSSIBLE}. */
    static int cost(Object given, Class<?> declared) {
        Object value = WrittenNumber.plain(given);
        Class<?> type = boxed(declared);
        if (value == None.VALUE) {
            return declared.isPrimitive() ? IMPOSSIBLE : declared.isArray() ? GENERAL : 0;
        }
        int special = specialCost(value, type);
        if (special != IMPOSSIBLE) {
            return special + (declared.isPrimitive() ? 0 : 1);
        }
        Class<?> natural = naturalClass(value);
        return natural == type ? 0 : type.isAssignableFrom(natural) ? GENERAL : IMPOSSIBLE;
    }

    private static int specialCost(Object value, Class<?> type) {
        String text = Py.text(value);
        if (value instanceof Long || value instanceof BigInteger) {
            int rank = FOR_INT.indexOf(type);
            boolean fits = rank >= INT_BITS.size()
                    || (rank >= 0 && Args.toBigInteger(value).bitLength() < INT_BITS.get(rank));
            boolean unsignedByte = type == Byte.class && value instanceof Long number && number >> Byte.SIZE == 0;
            boolean rounds = (type == Double.class || type == Float.class) && value instanceof BigInteger;
            return fits || unsignedByte ? 2 * rank + (rounds || !fits ? STRAINED : 0) : IMPOSSIBLE;
        } else if (value instanceof JavaObject) {
            return IMPOSSIBLE;
        } else if (value instanceof Double) {
            return type == Float.class ? 2 : IMPOSSIBLE;
        } else if (text != null || value instanceof PathLike) {
            boolean fits = type == Path.class
                    || type == File.class
                    || (text == null ? type == String.class : type == Character.class && text.length() == 1);
            return !fits
                    ? IMPOSSIBLE
                    : text == null && type == Path.class ? 0 : STRAINED + (type == Path.class ? 0 : 2);
        } else if (value instanceof PySequence items && type.isArray()) {
            int worst = 0;
            for (Object item : items.asList()) {
                int cost = cost(item, type.getComponentType());
                if (cost == IMPOSSIBLE) {
                    return IMPOSSIBLE;
                }
                worst = Math.max(worst, cost);
            }
            return STRAINED + worst;
        }
        return isLambdaFor(value, type) ? 0 : IMPOSSIBLE;
    }

    private static boolean isLambdaFor(Object value, Class<?> type) {
        return Py.isCallable(value) && Reflection.functionalMethod(type) != null;
    }

    /** The class of what {@link #natural} gives. */
    private static Class<?> naturalClass(Object value) {
        if (value instanceof JavaObject object) {
            return object.target().getClass();
        } else if (value instanceof Long number) {
            return number == number.intValue() ? Integer.class : Long.class;
        } else if (Py.text(value) != null) {
            return String.class;
        } else if (value instanceof PySequence || value instanceof PyIterator || Py.typeOf(value) == Types.RANGE) {
            return ArrayList.class;
        } else if (value instanceof PyDict || value instanceof PySet) {
            return value instanceof PyDict ? LinkedHashMap.class : LinkedHashSet.class;
        } else if (value instanceof PathLike || JavaTypes.classOf(value) != null) {
            return value instanceof PathLike ? Path.class : Class.class;
        }
        return JavaValues.targetOf(value).getClass();
    }

    /** Converts a value whose {@link #cost} is not {@link #IMPOSSIBLE}. */
    static @Nullable Object toJava(Task task, Object given, Class<?> declared) {
        Object value = WrittenNumber.plain(given);
        Class<?> type = boxed(declared);
        if (value == None.VALUE || specialCost(value, type) == IMPOSSIBLE) {
            return natural(task, value);
        } else if (Py.isNumber(value)) {
            return number(value, type);
        } else if (type.isArray()) {
            Object[] items = Py.toArray(task, value);
            Object array = Array.newInstance(type.getComponentType(), items.length);
            for (int i = 0; i < items.length; i++) {
                Array.set(array, i, toJava(task, items[i], type.getComponentType()));
            }
            return array;
        } else if (Py.isCallable(value)) {
            return Lambda.as(type, task, value);
        } else if (type == Path.class || type == File.class) {
            Path path = FileName.of(task, value).path();
            return type == Path.class ? path : path.toFile();
        }
        return type == String.class
                ? FileName.fspath(value)
                : (Object) Py.str(value).charAt(0);
    }

    /** The same for a value that nothing has checked yet. */
    static @Nullable Object checked(Task task, Object value, Class<?> type) {
        if (cost(value, type) == IMPOSSIBLE) {
            throw Errors.typeError("Java wants " + type.getSimpleName() + " here, not " + Py.typeName(value));
        }
        return toJava(task, value, type);
    }

    /** What a value becomes where any Object will do. */
    static @Nullable Object natural(Task task, Object given) {
        Object value = WrittenNumber.plain(given);
        Interruption.check();
        Class<?> natural = naturalClass(value);
        if (value == None.VALUE || value instanceof JavaObject) {
            return value instanceof JavaObject object ? object.target() : null;
        } else if (natural == ArrayList.class || natural == LinkedHashSet.class) {
            Collection<@Nullable Object> copy = natural == ArrayList.class ? new ArrayList<>() : new LinkedHashSet<>();
            for (Object item : Py.toArray(task, value)) {
                copy.add(natural(task, item));
            }
            return copy;
        } else if (value instanceof PyDict dict) {
            Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
            dict.keys().forEach(key -> copy.put(natural(task, key), natural(task, None.or(dict.get(key)))));
            return copy;
        } else if (natural == Integer.class || natural == String.class) {
            return natural == Integer.class ? number(value, natural) : Py.str(value);
        } else if (natural == Path.class || natural == Class.class) {
            return natural == Path.class ? FileName.of(task, value).path() : JavaTypes.classOf(value);
        }
        return JavaValues.targetOf(value);
    }

    private static Object number(Object value, Class<?> type) {
        Number number = (Number) value;
        return switch (type.getSimpleName()) {
            case "Long" -> (Object) number.longValue();
            case "Integer" -> (Object) number.intValue();
            case "Short" -> (Object) number.shortValue();
            case "Byte" -> (Object) number.byteValue();
            case "Double" -> (Object) number.doubleValue();
            case "Float" -> (Object) number.floatValue();
            case "BigDecimal" -> new BigDecimal(Args.toBigInteger(value));
            default -> Args.toBigInteger(value);
        };
    }

    private static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }
}
