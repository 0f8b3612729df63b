package dev.jysh.lang.value;

import dev.jysh.lang.syntax.Source;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place that an exception passed through.
 *
 * @param variables gives the values of the names used there, for a verbose traceback
 */
public record TracePoint(
        Source source, int start, int end, String function, Function<String, @Nullable Object> variables) {}
