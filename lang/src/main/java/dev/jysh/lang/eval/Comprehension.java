package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySet;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A comprehension or a generator expression. Each runs in a frame of its own. */
final class Comprehension extends Node {
    private static final PyType GENERATOR =
            PyType.of("generator", "What a generator expression gives.", new GeneratorMethods());

    private final Place place;
    private final Layout layout;
    private final Expr.Collector collector;
    private final Clause[] clauses;

    /** For a dict it gives the pair of key and value. */
    private final Node item;

    /** {@code for target in iterable if condition}. The first iterable belongs to the enclosing frame. */
    record Clause(Target target, Node iterable, @Nullable Node condition) {}

    Comprehension(Place place, Layout layout, Expr.Collector collector, Clause[] clauses, Node item) {
        this.place = place;
        this.layout = layout;
        this.collector = collector;
        this.clauses = clauses;
        this.item = item;
    }

    @Override
    Object compute(Frame frame) {
        try {
            PyIterator first = Py.iterate(frame.task, clauses[0].iterable.value(frame));
            Generator items = new Generator(
                    new Frame(layout, new Object[layout.size()], frame, frame.globals, frame.task), first);
            return collector == Expr.Collector.GENERATOR ? items : collect(items);
        } catch (PyError error) {
            throw place.raised(frame, error);
        }
    }

    private Object collect(Generator items) {
        PyObject result = collector == Expr.Collector.LIST
                ? new PyList()
                : collector == Expr.Collector.SET ? new PySet(false) : new PyDict();
        for (Object next = items.advance(); next != null; next = items.advance()) {
            if (result instanceof PyList list) {
                list.add(next);
            } else if (result instanceof PySet set) {
                set.add(next);
            } else {
                ((PyDict) result).put(((PyTuple) next).get(0), ((PyTuple) next).get(1));
            }
        }
        return result;
    }

    /** The loops, stopped between two items. */
    private final class Generator extends PyIterator {
        private final Frame frame;
        private final PyIterator[] loops = new PyIterator[clauses.length];

        /** The innermost loop that has started; negative at the end. */
        private int level;

        private boolean started;
        private boolean running;

        Generator(Frame frame, PyIterator first) {
            super("generator");
            this.frame = frame;
            loops[0] = first;
        }

        @Nullable
        Object advance() {
            Object caller = frame.task.switchTo(frame);
            try {
                while (level >= 0) {
                    Interruption.check();
                    Object next = loops[level].next(frame.task);
                    if (next == null) {
                        level--;
                    } else if (accepts(clauses[level], next)) {
                        if (level == clauses.length - 1) {
                            return item.value(frame);
                        }
                        loops[level + 1] = Py.iterate(frame.task, clauses[level + 1].iterable.value(frame));
                        level++;
                    }
                }
                return null;
            } catch (PyError error) {
                level = -1;
                throw place.raised(frame, error);
            } finally {
                frame.task.switchTo(caller);
            }
        }

        private boolean accepts(Clause clause, Object next) {
            clause.target.store(frame, next);
            return clause.condition == null || clause.condition.test(frame);
        }

        @Override
        public @Nullable Object next(Task task) {
            if (running) {
                throw Errors.valueError("generator already executing");
            }
            frame.task = task;
            started = true;
            running = true;
            try {
                return advance();
            } catch (PyError error) {
                if (!error.is(Errors.STOP_ITERATION)) {
                    throw error;
                }
                PyError misplaced = Errors.runtimeError("generator raised StopIteration");
                misplaced.exception().setCause(error.exception());
                throw misplaced;
            } finally {
                running = false;
            }
        }

        @Override
        public PyType type() {
            return GENERATOR;
        }

        @Override
        public @Nullable Object attribute(Task task, String name) {
            return name.equals("__name__")
                    ? layout.name()
                    : name.equals("__qualname__") ? layout.qualifiedName() : null;
        }

        @Override
        public String repr() {
            return "<generator object " + layout.qualifiedName() + " at " + Py.address(this) + ">";
        }
    }

    private static final class GeneratorMethods implements Consumer<Members<Generator>> {
        @Override
        public void accept(Members<Generator> m) {
            m.method("close()", "Ends it, so that it gives no more items.", (task, self) -> {
                self.level = -1;
                return None.VALUE;
            });
            m.method("send(value, /)", "The next item; the value is dropped.", (task, self, value) -> {
                if (!self.started && value != None.VALUE) {
                    throw Errors.typeError("can't send non-None value to a just-started generator");
                }
                Object next = self.next(task);
                if (next == null) {
                    throw Errors.of(Errors.STOP_ITERATION);
                }
                return next;
            });
            m.method(
                    "throw(type, value=?, traceback=None, /)",
                    "Ends it by raising an exception.",
                    (task, self, type, value, ignored) -> {
                        Object exception = Args.given(value) ? Py.call(task, type, value) : type;
                        PyException raised = Raise.instance(
                                task,
                                exception,
                                "exceptions must be classes or instances deriving from BaseException, not "
                                        + Py.typeName(exception));
                        self.level = -1;
                        throw new PyError(raised);
                    });
        }
    }
}
