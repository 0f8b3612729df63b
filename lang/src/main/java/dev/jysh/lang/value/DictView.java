package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Comparison;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code keys()}, {@code values()} and {@code items()} give: a live view. Keys and items act as sets. */
public final class DictView extends PyObject {
    private static final PyType KEYS = PyType.of("dict_keys", "A dict's keys.", new SetLike());
    private static final PyType ITEMS = PyType.of("dict_items", "A dict's pairs of key and value.", new SetLike());
    private static final PyType VALUES = PyType.plain("dict_values");

    private final PyDict dict;
    private final DictIterator.Part part;
    private boolean showing;

    private DictView(PyDict dict, DictIterator.Part part) {
        this.dict = dict;
        this.part = part;
    }

    public static DictView keys(PyDict dict) {
        return new DictView(dict, DictIterator.Part.KEY);
    }

    public static DictView values(PyDict dict) {
        return new DictView(dict, DictIterator.Part.VALUE);
    }

    public static DictView items(PyDict dict) {
        return new DictView(dict, DictIterator.Part.ITEM);
    }

    private static final class SetLike implements Consumer<Members<DictView>> {
        @Override
        public void accept(Members<DictView> members) {
            members.method(
                    "isdisjoint(other, /)",
                    "Whether the two have no item in common.",
                    (task, self, other) -> self.common(task, other).size() == 0);
        }
    }

    private List<Object> asList() {
        List<Object> items = part == DictIterator.Part.VALUE ? dict.values() : dict.keys();
        if (part == DictIterator.Part.ITEM) {
            List<Object> values = dict.values();
            for (int i = 0; i < items.size(); i++) {
                items.set(i, PyTuple.of(items.get(i), values.get(i)));
            }
        }
        return items;
    }

    private boolean has(Object item) {
        if (part == DictIterator.Part.KEY) {
            return dict.get(item) != null;
        } else if (item instanceof PyTuple pair && pair.size() == 2) {
            Object value = dict.get(pair.get(0));
            return value != null && Py.sameOrEqual(value, pair.get(1));
        }
        return false;
    }

    private PySet common(Task task, Object other) {
        PySet common = new PySet(false);
        for (Object item : Py.toArray(task, other)) {
            if (has(item)) {
                common.add(item);
            }
        }
        return common;
    }

    @Override
    public PyType type() {
        return part == DictIterator.Part.KEY ? KEYS : part == DictIterator.Part.VALUE ? VALUES : ITEMS;
    }

    @Override
    public long length() {
        return dict.size();
    }

    @Override
    public PyIterator iterator(Task task) {
        return new DictIterator(dict.contents(), part, false);
    }

    @Override
    public PyIterator reversed(Task task) {
        return new DictIterator(dict.contents(), part, true);
    }

    @Override
    public boolean contains(Task task, Object item) {
        return isSetLike(this) ? has(item) : super.contains(task, item);
    }

    @Override
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        if (!isSetLike(this)) {
            return null;
        }
        return switch (operator) {
            case AND -> common(task, other);
            case OR, SUBTRACT, XOR ->
                PySet.of(task, reflected ? other : this, false)
                        .inPlace(task, operator, PySet.of(task, reflected ? this : other, false));
            default -> null;
        };
    }

    private static boolean isSetLike(@Nullable Object value) {
        return value instanceof PySet || (value instanceof DictView view && view.part != DictIterator.Part.VALUE);
    }

    private static boolean isSubset(Object smaller, Object larger) {
        for (Object item : smaller instanceof PySet set ? set.asList() : ((DictView) smaller).asList()) {
            if (!(larger instanceof PySet set ? set.has(item) : ((DictView) larger).has(item))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public @Nullable Boolean compare(Comparison operator, Object other) {
        if (!isSetLike(this) || !isSetLike(other)) {
            return null;
        }
        int sign = Long.compare(length(), Py.length(other));
        return operator.holds(sign) && (sign < 0 ? isSubset(this, other) : isSubset(other, this));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == null || !isSetLike(this) || !isSetLike(other)) {
            return other == this;
        }
        return length() == Py.length(other) && isSubset(this, other);
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(dict);
    }

    @Override
    public long hash() {
        if (isSetLike(this)) {
            throw Errors.unhashable(this);
        }
        return hashCode();
    }

    @Override
    public String repr() {
        if (showing) {
            return "...";
        }
        showing = true;
        try {
            return type().name() + "(" + PyList.copyOf(asList()).repr() + ")";
        } finally {
            showing = false;
        }
    }
}
