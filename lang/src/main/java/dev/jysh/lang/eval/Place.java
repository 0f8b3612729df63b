package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Located;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.TracePoint;
import java.util.Objects;

/** The text that a node was compiled from. */
record Place(Source source, int start, int end) {
    Place(Source source, Located node) {
        this(source, node.start(), node.end());
    }

    /** The error to throw on, with this place in its traceback unless a place within it is there already. */
    PyError raised(Frame frame, Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            frame.globals.surroundings().releaseReserve();
        }
        PyError error = Objects.requireNonNull(Errors.translate(thrown));
        if (error.isFresh()) {
            error.exception().raisedDuring(frame.task.handling());
        }
        if (error.reaches(frame.slots)) {
            error.exception().passedThrough(new TracePoint(source, start, end, frame.layout.name(), frame));
        }
        return error;
    }
}
