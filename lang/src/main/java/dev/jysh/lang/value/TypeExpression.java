package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type as annotations write it: {@code list[int]}, or the union {@code int | None}. */
public final class TypeExpression extends PyObject {
    private static final PyType ALIAS = PyType.plain("types.GenericAlias");
    private static final PyType UNION = PyType.plain("types.UnionType");

    private final @Nullable PyType origin;
    private final List<Object> arguments;

    private TypeExpression(@Nullable PyType origin, List<Object> arguments) {
        this.origin = origin;
        this.arguments = arguments;
    }

    static Object subscript(PyType type, Object key) {
        if (!List.of(Types.LIST, Types.TUPLE, Types.DICT, Types.SET, Types.FROZENSET, Types.TYPE)
                .contains(type)) {
            throw Errors.typeError("type '" + type.name() + "' is not subscriptable");
        }
        return new TypeExpression(type, key instanceof PyTuple tuple ? tuple.asList() : List.of(key));
    }

    static @Nullable Object union(BinaryOperator operator, Object self, Object other, boolean reflected) {
        if (operator != BinaryOperator.OR
                || !(other == None.VALUE || other instanceof PyType || other instanceof TypeExpression)) {
            return null;
        }
        Set<Object> choices = new LinkedHashSet<>();
        for (Object side : reflected ? List.of(other, self) : List.of(self, other)) {
            choices.addAll(side instanceof TypeExpression e && e.origin == null ? e.arguments : List.of(side));
        }
        return choices.size() == 1 ? self : new TypeExpression(null, List.copyOf(choices));
    }

    /** The alternatives of a union; none for a subscripted type. */
    public List<Object> choices() {
        return origin == null ? arguments : List.of();
    }

    @Override
    public PyType type() {
        return origin == null ? UNION : ALIAS;
    }

    @Override
    public boolean isCallable() {
        return origin != null;
    }

    @Override
    public Object call(Task task, Object[] values, String[] keywords) {
        return origin == null ? super.call(task, values, keywords) : origin.call(task, values, keywords);
    }

    @Override
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        return union(operator, this, other, reflected);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeExpression e && e.origin == origin && e.arguments.equals(arguments);
    }

    @Override
    public int hashCode() {
        return arguments.hashCode();
    }

    @Override
    public String repr() {
        List<String> parts = new ArrayList<>();
        for (Object part : arguments) {
            parts.add(part instanceof PyType type ? type.name() : part == Marker.ELLIPSIS ? "..." : Py.repr(part));
        }
        return origin == null ? String.join(" | ", parts) : origin.name() + "[" + String.join(", ", parts) + "]";
    }
}
