package dev.jysh.lang.lib.base;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Types;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A tuple whose items have names, such as what {@code os.stat} gives. Some fields may be reachable by name only. */
public final class StructTuple extends PyTuple {
    private final Shape shape;
    private final Object[] fields;

    private StructTuple(Shape shape, Object[] fields) {
        super(Arrays.copyOf(fields, shape.shown.size()));
        this.shape = shape;
        this.fields = fields;
    }

    /** A type of such tuples. */
    public static final class Shape {
        private final List<String> shown;
        private final List<String> names;
        private final PyType type;

        /** Each list of names is separated by spaces. A hidden field takes over the name of a shown one. */
        public Shape(String name, String doc, String shown, String hidden) {
            this.shown = List.of(shown.split(" ", -1));
            this.names = List.of((shown + " " + hidden).strip().split(" ", -1));
            this.type = Types.TUPLE.subtype(name, doc, this::define);
        }

        public PyType type() {
            return type;
        }

        /** Takes the shown fields and then the hidden ones, of which those left out are None. */
        public StructTuple of(Object... fields) {
            Object[] all = Arrays.copyOf(fields, names.size());
            Arrays.fill(all, fields.length, all.length, None.VALUE);
            return new StructTuple(this, all);
        }

        private void define(Members<StructTuple> m) {
            m.function(type.shortName() + "(sequence)", "Takes its fields from a sequence.", this::construct);
            for (String name : names) {
                int index = names.lastIndexOf(name);
                m.property(name, "A field of " + type.name() + ".", (task, self) -> self.fields[index]);
            }
        }

        private Object construct(Task task, Object sequence) {
            if (Py.tryIterate(task, sequence) == null) {
                throw Errors.typeError("constructor requires a sequence");
            }
            Object[] fields = Py.toArray(task, sequence);
            if (fields.length < shown.size() || fields.length > names.size()) {
                String size = fields.length < shown.size() ? "least " + shown.size() : "most " + names.size();
                throw Errors.typeError(type.name() + "() takes "
                        + (shown.size() == names.size() ? "a " + shown.size() : "an at " + size) + "-sequence ("
                        + fields.length + "-sequence given)");
            }
            return of(fields);
        }
    }

    @Override
    public PyType type() {
        return shape.type;
    }

    @Override
    public String repr() {
        StringJoiner text = new StringJoiner(", ", shape.type.name() + "(", ")");
        for (int i = 0; i < size(); i++) {
            text.add(shape.shown.get(i) + "=" + Py.repr(get(i)));
        }
        return text.toString();
    }
}
