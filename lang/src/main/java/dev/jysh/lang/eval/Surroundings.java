package dev.jysh.lang.eval;

import dev.jysh.lang.core.Builtins;
import dev.jysh.lang.lib.Library;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What all the globals of one interpreter share: built-in names, the host's names, and the loaded modules. */
final class Surroundings {
    static final String MODULE_NAME = "__main__";

    private static final int RESERVE_BYTES = 256 * 1024;

    private final @Nullable Function<String, @Nullable Object> fallback;
    private final Library library = new Library();

    /** Let go when the heap is full, so that there is room to say so and to type {@code del}. */
    private byte @Nullable [] reserve;

    Surroundings(@Nullable Function<String, @Nullable Object> fallback) {
        this.fallback = fallback;
    }

    Library library() {
        return library;
    }

    boolean has(String name) {
        return Builtins.has(name)
                || Library.BUILTIN_NAMES.contains(name)
                || ScopeFunctions.NAMES.contains(name)
                || ScriptNames.NAMES.contains(name)
                || changing(name) != null;
    }

    Set<String> names() {
        Set<String> names = Builtins.names();
        names.addAll(Library.BUILTIN_NAMES);
        names.addAll(ScopeFunctions.NAMES);
        return names;
    }

    /** A built-in that is the same wherever and whenever it is named. */
    @Nullable
    Object constant(String name) {
        return Library.BUILTIN_NAMES.contains(name) ? library.builtin(name) : Builtins.find(name);
    }

    /** What the host means by a name just now. */
    @Nullable
    Object changing(String name) {
        return name.equals("__name__") ? MODULE_NAME : fallback == null ? null : fallback.apply(name);
    }

    void keepReserve() {
        Runtime heap = Runtime.getRuntime();
        if (reserve == null && heap.totalMemory() - heap.freeMemory() < heap.maxMemory() / 2) {
            reserve = new byte[RESERVE_BYTES];
        }
    }

    void releaseReserve() {
        reserve = null;
    }
}
