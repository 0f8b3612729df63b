package dev.jysh.lang.eval;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that deal with exceptions on their way out. */
final class Guards {
    private Guards() {}

    /** {@code except type as name}. */
    record Handler(
            Place place, @Nullable Node type, @Nullable Target name, Step[] body) {
        boolean catches(Frame frame, PyError error) {
            if (type == null) {
                return true;
            }
            Object types = type.value(frame);
            boolean caught = false;
            for (Object one : types instanceof PyTuple tuple ? tuple.toArray() : new Object[] {types}) {
                if (!(one instanceof PyType kind) || !kind.isSubtypeOf(Errors.BASE_EXCEPTION)) {
                    throw place.raised(
                            frame,
                            Errors.typeError("catching classes that do not inherit from BaseException is not allowed"));
                }
                caught |= error.is(kind);
            }
            return caught;
        }

        @Nullable
        Object run(Frame frame, PyException exception) {
            if (name == null) {
                return Step.run(body, frame);
            }
            name.store(frame, exception);
            try {
                return Step.run(body, frame);
            } finally {
                // The block may have deleted it already.
                name.store(frame, None.VALUE);
                name.delete(frame);
            }
        }
    }

    /** {@code try} with {@code except} and {@code else}. */
    static final class Catch extends Step {
        private final Step[] body;
        private final List<Handler> handlers;
        private final Step[] otherwise;

        Catch(Place place, Step[] body, List<Handler> handlers, Step[] otherwise) {
            super(place);
            this.body = body;
            this.handlers = handlers;
            this.otherwise = otherwise;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            Object exit;
            try {
                exit = run(body, frame);
            } catch (PyError error) {
                return handle(frame, error);
            }
            return exit != null ? exit : run(otherwise, frame);
        }

        private @Nullable Object handle(Frame frame, PyError error) {
            PyException before = frame.task.handling();
            frame.task.setHandling(error.exception());
            try {
                for (Handler handler : handlers) {
                    if (handler.catches(frame, error)) {
                        return handler.run(frame, error.exception());
                    }
                }
                throw error;
            } finally {
                frame.task.setHandling(before);
            }
        }
    }

    /** {@code try} with {@code finally}. */
    static final class Finally extends Step {
        private final Step[] body;
        private final Step[] cleanup;

        Finally(Place place, Step[] body, Step[] cleanup) {
            super(place);
            this.body = body;
            this.cleanup = cleanup;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            Object exit;
            try {
                exit = run(body, frame);
            } catch (PyError error) {
                return cleanUpAfter(frame, error);
            } catch (RuntimeException uncatchable) {
                run(cleanup, frame);
                throw uncatchable;
            }
            Object overriding = run(cleanup, frame);
            return overriding != null ? overriding : exit;
        }

        private Object cleanUpAfter(Frame frame, PyError error) {
            PyException before = frame.task.handling();
            frame.task.setHandling(error.exception());
            try {
                Object overriding = run(cleanup, frame);
                if (overriding == null) {
                    throw error;
                }
                return overriding;
            } finally {
                frame.task.setHandling(before);
            }
        }
    }

    /** {@code with context as target}. */
    static final class With extends Step {
        private final Node context;
        private final @Nullable Target target;
        private final Step[] body;

        With(Place place, Node context, @Nullable Target target, Step[] body) {
            super(place);
            this.context = context;
            this.target = target;
            this.body = body;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            Object value = context.value(frame);
            if (!(value instanceof PyObject manager) || !manager.isContext()) {
                throw Errors.typeError(
                        "'" + Py.typeName(value) + "' object does not support the context manager protocol");
            }
            Object entered = manager.enter(frame.task);
            Object exit;
            try {
                if (target != null) {
                    target.store(frame, entered);
                }
                exit = run(body, frame);
            } catch (RuntimeException thrown) {
                PyException raised = thrown instanceof PyError error ? error.exception() : null;
                if (manager.exit(frame.task, raised) && raised != null) {
                    return null;
                }
                throw thrown;
            }
            manager.exit(frame.task, null);
            return exit;
        }
    }
}
