package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A type: its name, its base, and its members, which are declared when they are first needed. */
public final class PyType extends PyObject {
    private final String name;
    private final @Nullable PyType base;
    private final String doc;
    private final @Nullable Consumer<Members<Object>> definition;
    private volatile @Nullable Table table;

    /** Further types that this one counts as, and takes no members from. */
    private List<PyType> interfaces = List.of();

    private boolean unqualified;

    private record Table(
            Map<String, Object> members, @Nullable Builtin constructor) {}

    PyType(String name, @Nullable PyType base, String doc, @Nullable Consumer<Members<Object>> definition) {
        this.name = name;
        this.base = base;
        this.doc = doc;
        this.definition = definition;
    }

    /** A new type. Its name may be qualified, as in {@code re.Match}. */
    public static <S> PyType of(String name, String doc, Consumer<Members<S>> definition) {
        return Types.OBJECT.subtype(name, doc, definition);
    }

    /** A new type with no members. */
    public static PyType plain(String name) {
        return Types.OBJECT.subtype(name, "");
    }

    /** A new type that inherits this one's members, and may replace them. */
    @SuppressWarnings("unchecked") // S only types the lambdas of the definition.
    public <S> PyType subtype(String name, String doc, Consumer<Members<S>> definition) {
        return new PyType(name, this, doc, (Consumer<Members<Object>>) (Consumer<?>) definition);
    }

    /** The same for a type that also counts as some others, as a Java class does as its interfaces. */
    public PyType subtype(String name, String doc, List<PyType> interfaces, Consumer<Members<Object>> definition) {
        PyType type = new PyType(name, this, doc, definition);
        type.interfaces = interfaces;
        return type;
    }

    /** A new type that adds nothing, such as a module's own exception. */
    public PyType subtype(String name, String doc) {
        return new PyType(name, this, doc, null);
    }

    /** Makes messages leave out the module, as they do for a class that CPython writes in Python. Gives this type. */
    public PyType unqualified() {
        unqualified = true;
        return this;
    }

    /** The name as error messages give it. */
    public String name() {
        return unqualified ? shortName() : name;
    }

    /** The name without its module: {@code __name__}. */
    public String shortName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public boolean isSubtypeOf(PyType other) {
        PyType type = this;
        while (type != null && type != other) {
            type = type.base;
        }
        return type != null || (!interfaces.isEmpty() && interfaces.contains(other));
    }

    /** The method, property or constant of this name, own or inherited. */
    public @Nullable Object member(String name) {
        Object member = table().members.get(name);
        return member != null || base == null ? member : base.member(name);
    }

    /** The names of all members, own and inherited. */
    public Set<String> memberNames() {
        Set<String> names = base == null ? new TreeSet<>() : base.memberNames();
        names.addAll(table().members.keySet());
        return names;
    }

    /** An instance in the form that this type's own methods expect. */
    Object receiver(Object instance) {
        if (this == Types.STR && instance instanceof PyStr str) {
            return str.text();
        }
        return WrittenNumber.plain(instance);
    }

    private Table table() {
        Table built = table;
        if (built == null) {
            Members<Object> members = new Members<>(this, "");
            if (definition != null) {
                definition.accept(members);
            }
            Builtin constructor = members.table().get(shortName()) instanceof Builtin f && !f.isMethod() ? f : null;
            if (constructor != null) {
                members.table().remove(shortName());
            }
            built = new Table(members.table(), constructor);
            table = built;
        }
        return built;
    }

    @Override
    public PyType type() {
        return Types.TYPE;
    }

    @Override
    public boolean isCallable() {
        return true;
    }

    @Override
    public Object call(Task task, Object[] arguments, String[] keywords) {
        Builtin constructor = table().constructor;
        if (constructor != null) {
            return constructor.call(task, arguments, keywords);
        } else if (!isSubtypeOf(Errors.BASE_EXCEPTION)) {
            throw Errors.typeError("cannot create '" + name + "' instances");
        }
        return PyException.create(this, arguments, keywords);
    }

    @Override
    public Object call1(Task task, Object first) {
        if (this == Types.STR) {
            return Py.str(first);
        }
        Builtin constructor = table().constructor;
        return constructor == null ? super.call1(task, first) : constructor.invoke1(task, first);
    }

    @Override
    public @Nullable Object attribute(Task task, String attribute) {
        return switch (attribute) {
            case "__name__", "__qualname__" -> shortName();
            case "__module__" -> name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : "builtins";
            case "__doc__" -> help().doc();
            case "__base__" -> None.or(base);
            case "__bases__" -> base == null ? PyTuple.EMPTY : PyTuple.of(base);
            case "__mro__" -> ancestry();
            default -> member(attribute) != null ? member(attribute) : Types.special(this, attribute);
        };
    }

    private PyTuple ancestry() {
        List<Object> types = new ArrayList<>();
        for (PyType type = this; type != null; type = type.base) {
            types.add(type);
        }
        return PyTuple.copyOf(types);
    }

    @Override
    public List<String> attributeNames() {
        return List.copyOf(memberNames());
    }

    @Override
    public void setAttribute(Task task, String attribute, Object value) {
        throw Errors.typeError("cannot set '" + attribute + "' attribute of immutable type '" + name + "'");
    }

    @Override
    public void deleteAttribute(Task task, String attribute) {
        setAttribute(task, attribute, None.VALUE);
    }

    @Override
    public PyError missingAttribute(String attribute) {
        return Attributes.missing(this, "type object '" + name + "'", attribute);
    }

    @Override
    public Object getItem(Task task, Object key) {
        return TypeExpression.subscript(this, key);
    }

    @Override
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        return TypeExpression.union(operator, this, other, reflected);
    }

    @Override
    public Help help() {
        Builtin constructor = table().constructor;
        if (constructor == null) {
            return new Help(shortName(), "", doc, List.of());
        }
        Help call = constructor.help();
        return doc.isEmpty() ? call : new Help(call.name(), call.signature(), doc, call.keywords());
    }

    @Override
    public String repr() {
        return "<class '" + name + "'>";
    }
}
