package dev.jysh.shell.magic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fixed set of magics, builtins and predefined variables, each made when it is first used. A magic's name has its
 * percent sign here. A name without one is a builtin of sh, which comes before any program.
 */
public interface Catalog {
    List<String> names();

    /** A new instance; null if the name is not one of {@link #names()}. Every command asks, so a miss must be quick. */
    @Nullable
    Magic create(String name);

    /** The variables that code sees without defining them, such as {@code _dh}. */
    default List<String> valueNames() {
        return List.of();
    }

    /** The present value of one of {@link #valueNames()}. */
    default Object value(String name, Runner runner) {
        throw new IllegalArgumentException(name);
    }
}
