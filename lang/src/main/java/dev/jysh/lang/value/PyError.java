package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/** A Python exception on its way up the Java stack. {@link Errors} makes them. */
public final class PyError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient PyException exception;

    /** The last frame that added itself to the traceback: it adds its innermost place only. */
    private transient @Nullable Object lastFrame;

    public PyError(PyException exception) {
        super(null, null, false, false);
        this.exception = exception;
    }

    public PyException exception() {
        return exception;
    }

    /** Whether {@code except type} would catch it. */
    public boolean is(PyType type) {
        return exception.type().isSubtypeOf(type);
    }

    /** Whether it has reached no frame yet. */
    public boolean isFresh() {
        return lastFrame == null;
    }

    /** Notes that the error has reached a frame, and says whether that is news. */
    public boolean reaches(Object frame) {
        boolean first = lastFrame != frame;
        lastFrame = frame;
        return first;
    }

    /** The last line of a traceback, such as {@code KeyError: 'k'}. */
    @Override
    public String getMessage() {
        String text = exception.str();
        return exception.type().name() + (text.isEmpty() ? "" : ": " + text);
    }
}
