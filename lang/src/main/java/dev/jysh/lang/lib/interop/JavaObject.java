package dev.jysh.lang.lib.interop;

import dev.jysh.lang.lib.base.PathLike;
import dev.jysh.lang.lib.strings.Formats;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Builtin;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySlice;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.OsPath;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Java object. Collections, maps, arrays, iterators, streams and closeables follow Python's protocols. */
class JavaObject extends PyObject {
    private final Object target;

    JavaObject(Object target) {
        this.target = target;
    }

    /** One of Java's paths, which {@code open} and {@code os} take as a file's name. */
    static final class OfPath extends JavaObject implements PathLike {
        OfPath(Path path) {
            super(path);
        }

        @Override
        public String fileName() {
            return OsPath.text((Path) target());
        }

        @Override
        public String repr() {
            return fileName();
        }
    }

    final Object target() {
        return target;
    }

    @Override
    public PyType type() {
        return JavaTypes.of(target.getClass());
    }

    /** A public field, or what a getter gives: {@code date.year} for {@code date.getYear()}. */
    @Override
    public @Nullable Object attribute(Task task, String name) {
        Field field = field(name);
        if (field != null) {
            return JavaValues.attempt(() -> field.get(target));
        }
        if (target instanceof Map && name.equals("keys")) {
            return Attributes.find(task, this, "keySet");
        }
        String property = name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Object getter = type().member("get" + property);
        getter = getter == null ? type().member("is" + property) : getter;
        return getter instanceof Builtin method && method.isMethod() ? method.call1(task, this) : null;
    }

    @Override
    public List<String> attributeNames() {
        return Arrays.stream(target.getClass().getFields()).map(Field::getName).toList();
    }

    @Override
    public void setAttribute(Task task, String name, Object value) {
        Field field = field(name);
        if (field == null || Modifier.isFinal(field.getModifiers())) {
            super.setAttribute(task, name, value);
            return;
        }
        Object java = Conversion.checked(task, value, field.getType());
        JavaValues.attempt(() -> {
            field.set(target, java);
            return null;
        });
    }

    private @Nullable Field field(String name) {
        return Arrays.stream(target.getClass().getFields())
                .filter(field -> field.getName().equals(name) && Reflection.isVisible(field.getDeclaringClass()))
                .findFirst()
                .orElse(null);
    }

    @Override
    public long length() {
        if (target instanceof Collection<?> items) {
            return items.size();
        } else if (target instanceof Map<?, ?> map) {
            return map.size();
        } else if (target instanceof CharSequence text) {
            return text.length();
        }
        return target.getClass().isArray() ? Array.getLength(target) : -1;
    }

    @Override
    public Object getItem(Task task, Object key) {
        if (target instanceof Map<?, ?> map) {
            if (!contains(task, key)) {
                throw Errors.keyError(key);
            }
            return JavaValues.attempt(() -> map.get(Conversion.natural(task, key)));
        } else if (!isIndexed()) {
            return super.getItem(task, key);
        }
        return key instanceof PySlice ? PyList.of(Py.toArray(task, this)).getItem(task, key) : item(index(key));
    }

    @Override
    public void setItem(Task task, Object key, Object value) {
        if (target instanceof Map || target instanceof List) {
            Object place = target instanceof Map ? key : (Object) (long) index(key);
            Py.call(task, Py.getAttribute(task, this, target instanceof Map ? "put" : "set"), place, value);
        } else if (isIndexed()) {
            Array.set(
                    target,
                    index(key),
                    Conversion.checked(task, value, target.getClass().getComponentType()));
        } else {
            super.setItem(task, key, value);
        }
    }

    @Override
    public void deleteItem(Task task, Object key) {
        if (target instanceof Map<?, ?> map) {
            getItem(task, key);
            JavaValues.attempt(() -> map.remove(Conversion.natural(task, key)));
        } else if (target instanceof List<?> list) {
            JavaValues.attempt(() -> list.remove(index(key)));
        } else {
            super.deleteItem(task, key);
        }
    }

    private boolean isIndexed() {
        return target instanceof List || target.getClass().isArray();
    }

    private int index(Object key) {
        long index = Args.toLong(key);
        if (index < -length() || index >= length()) {
            throw Errors.indexError("index out of range");
        }
        return (int) (index < 0 ? index + length() : index);
    }

    private Object item(int index) {
        return JavaValues.attempt(() -> target instanceof List<?> list ? list.get(index) : Array.get(target, index));
    }

    @Override
    public boolean contains(Task task, Object item) {
        return target instanceof Map<?, ?> map
                ? Py.truth(JavaValues.attempt(() -> map.containsKey(Conversion.natural(task, item))))
                : super.contains(task, item);
    }

    @Override
    public @Nullable PyIterator iterator(Task task) {
        if (!(JavaValues.attempt(this::javaIterator) instanceof JavaObject held)) {
            return null;
        }
        Iterator<?> items = (Iterator<?>) held.target;
        return new PyIterator("java_iterator") {
            @Override
            public @Nullable Object next(Task consumer) {
                return Py.truth(JavaValues.attempt(items::hasNext)) ? JavaValues.attempt(items::next) : null;
            }
        };
    }

    @Override
    public @Nullable PyIterator reversed(Task task) {
        return isIndexed() ? PyList.of(Py.toArray(task, this)).reversed(task) : null;
    }

    private @Nullable Iterator<?> javaIterator() {
        if (target instanceof Iterable<?> iterable) {
            return iterable.iterator();
        } else if (target instanceof Map<?, ?> map) {
            return map.keySet().iterator();
        } else if (target instanceof BaseStream<?, ?> stream) {
            return stream.iterator();
        } else if (target instanceof Enumeration<?> enumeration) {
            return enumeration.asIterator();
        } else if (target.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(target))
                    .mapToObj(i -> Array.get(target, i))
                    .iterator();
        }
        return target instanceof Iterator<?> items ? items : null;
    }

    @Override
    public @Nullable Boolean compare(Comparison operator, Object other) {
        if (!(target instanceof Comparable<?> && other instanceof JavaObject that)) {
            return null;
        }
        try {
            @SuppressWarnings("unchecked") // Java's way to say that two objects have no order is the cast's failure.
            int sign = ((Comparable<Object>) target).compareTo(that.target);
            return operator.holds(sign);
        } catch (ClassCastException e) {
            return null;
        }
    }

    @Override
    public boolean isContext() {
        return target instanceof AutoCloseable;
    }

    @Override
    public boolean exit(Task task, @Nullable PyException raised) {
        Py.call(task, Py.getAttribute(task, this, "close"));
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JavaObject that && target.equals(that.target);
    }

    @Override
    public int hashCode() {
        return target.hashCode();
    }

    @Override
    public String format(String spec) {
        return Formats.format(str(), spec);
    }

    @Override
    public String repr() {
        if (target.getClass().isArray()) {
            String nested = Arrays.deepToString(new Object[] {target});
            return nested.substring(1, nested.length() - 1);
        }
        return Py.str(JavaValues.attempt(target::toString));
    }
}
