package dev.jysh.shell.values;

import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Fields;
import dev.jysh.slist.Grep;
import dev.jysh.slist.LineStream;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The input of a method stage. It passes for an SList: the {@link Filters} give another stream and read nothing yet,
 * and anything else reads it to its end first.
 */
final class StreamValue extends PyObject {
    private static final PyType TYPE = PyType.of(
            "SList",
            "The lines that a pipeline stage reads.",
            (Members<StreamValue> members) -> Filters.declare(members, new Lazily()));

    private final LineStream stream;

    StreamValue(LineStream stream) {
        this.stream = stream;
    }

    LineStream stream() {
        return stream;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return SListValue.TYPE.member(name) == null ? null : Py.getAttribute(task, collect(task), name);
    }

    @Override
    public List<String> attributeNames() {
        return SListValue.TYPE.attributeNames();
    }

    @Override
    public Object getItem(Task task, Object key) {
        return collect(task).getItem(task, key);
    }

    private SListValue collect(Task task) {
        try {
            return new SListValue(stream.collect(Conversions.captureLimit(task)));
        } catch (IOException e) {
            throw Conversions.failure(e);
        }
    }

    private static final class Lazily implements Filters.Target<StreamValue> {
        @Override
        public Object grep(StreamValue self, Grep grep) {
            return new StreamValue(self.stream.grep(grep));
        }

        @Override
        public Object fields(StreamValue self, Fields fields) {
            return new StreamValue(self.stream.fields(fields));
        }

        @Override
        public Object map(StreamValue self, UnaryOperator<String> function) {
            return new StreamValue(self.stream.map(function));
        }

        @Override
        public Object head(Task task, StreamValue self, long count) {
            return count < 0
                    ? new SListValue(all(task, self).head(Conversions.count(count)))
                    : new StreamValue(self.stream.head(count));
        }

        @Override
        public SList all(Task task, StreamValue self) {
            return self.collect(task).lines();
        }
    }
}
