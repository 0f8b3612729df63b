package dev.jysh.profiles;

import java.util.List;

/**
 * A stored value, as plain data. What the types mean is up to whoever stores them.
 *
 * @param type a word with no colon in it, such as {@code int} or {@code list}
 * @param text the value of a scalar
 * @param items the parts of a collection
 */
public record Datum(String type, String text, List<Datum> items) {
    /** How deep values may nest. */
    public static final int MAX_DEPTH = 200;

    public static Datum of(String type, String text) {
        return new Datum(type, text, List.of());
    }
}
