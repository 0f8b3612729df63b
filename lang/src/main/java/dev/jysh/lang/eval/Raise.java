package dev.jysh.lang.eval;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import org.jspecify.annotations.Nullable;

/** {@code raise exception from cause}. */
final class Raise extends Step {
    private final @Nullable Node exception;
    private final @Nullable Node cause;

    Raise(Place place, @Nullable Node exception, @Nullable Node cause) {
        super(place);
        this.exception = exception;
        this.cause = cause;
    }

    /** The exception that a value stands for: itself, or a new one of its type. */
    static PyException instance(Task task, Object value, String complaint) {
        boolean isType = value instanceof PyType type && type.isSubtypeOf(Errors.BASE_EXCEPTION);
        if ((isType ? Py.call(task, value) : value) instanceof PyException instance) {
            return instance;
        }
        throw Errors.typeError(complaint);
    }

    @Override
    Object run(Frame frame) {
        if (exception == null) {
            throw again(frame);
        }
        Object value = exception.value(frame);
        Object reason = cause == null ? null : cause.value(frame);
        PyException raised = instance(frame.task, value, "exceptions must derive from BaseException");
        if (reason != null) {
            raised.setCause(
                    reason == None.VALUE
                            ? null
                            : instance(frame.task, reason, "exception causes must derive from BaseException"));
        }
        throw new PyError(raised);
    }

    private static PyError again(Frame frame) {
        PyException handled = frame.task.handling();
        if (handled == null) {
            return Errors.runtimeError("No active exception to reraise");
        }
        PyError error = new PyError(handled);
        error.reaches(frame.slots);
        return error;
    }
}
