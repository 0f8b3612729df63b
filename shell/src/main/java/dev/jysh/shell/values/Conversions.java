package dev.jysh.shell.values;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.WrittenNumber;
import dev.jysh.slist.OutputTooLargeException;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries arguments, results and failures between the language and the {@code slist} library. */
final class Conversions {
    private Conversions() {}

    /** A new SList of a text's lines, or of the {@code str} of an iterable's items. */
    static SList lines(Task task, Object value) {
        if (value instanceof SListValue list) {
            return new SList(list.lines());
        } else if (value instanceof JoinedText joined) {
            return new SList(joined.items());
        }
        String text = Py.text(value);
        if (text != null) {
            return SList.ofText(text);
        }
        SList lines = new SList();
        for (Object item : Py.toArray(task, value)) {
            lines.add(Py.str(item));
        }
        return lines;
    }

    /** A count of lines or rows. One that no list can reach means all of them. */
    static int count(long count) {
        return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, count));
    }

    static PyObject function(Object value, String method) {
        if (!Py.isCallable(value)) {
            throw Errors.typeError(method + "() takes a function, not " + Py.typeName(value));
        }
        return Py.callee(value);
    }

    /** The language's form of the maps, lists and scalars that JSON is read into. */
    static Object fromJava(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            PyDict dict = new PyDict();
            map.forEach((key, member) -> dict.put(fromJava(key), fromJava(member)));
            return dict;
        } else if (value instanceof List<?> items) {
            PyList list = new PyList();
            items.forEach(item -> list.add(fromJava(item)));
            return list;
        }
        return value == null ? None.VALUE : value;
    }

    /** The reverse of {@link #fromJava}. A value that JSON has no form for stays as it is. */
    static @Nullable Object toJava(Object value) {
        if (value instanceof PyDict dict) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            List<Object> members = dict.values();
            int index = 0;
            for (Object key : dict.keys()) {
                map.put(Py.str(key), toJava(members.get(index++)));
            }
            return map;
        } else if (value instanceof PySequence sequence) {
            List<@Nullable Object> items = new ArrayList<>();
            sequence.asList().forEach(item -> items.add(toJava(item)));
            return items;
        }
        return value instanceof None ? null : WrittenNumber.plain(value);
    }

    /** Does some work of the library, whose refusals become a ValueError or a KeyError. */
    static <T> T checked(String method, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw Errors.valueError(method + ": " + e.getMessage());
        } catch (NoSuchElementException e) {
            throw Errors.keyError(String.valueOf(e.getMessage()));
        }
    }

    static long captureLimit(Task task) {
        return task.host() instanceof CommandHost shell ? shell.captureLimit() : Long.MAX_VALUE;
    }

    /** The error for input that could not be read or kept. */
    static PyError failure(IOException cause) {
        if (cause instanceof OutputTooLargeException large) {
            String wayOut =
                    large.isOverLimit() ? "; filter it first, or raise Shell.capture_limit" : "; filter it first";
            return Errors.of(Errors.MEMORY_ERROR, large.getMessage() + wayOut);
        } else if (cause instanceof InterruptedIOException) {
            return Errors.of(Errors.KEYBOARD_INTERRUPT);
        }
        return Errors.os(cause);
    }
}
