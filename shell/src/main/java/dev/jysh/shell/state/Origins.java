package dev.jysh.shell.state;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which syntax last set each variable. Code assigns without telling, but the variable then holds another object, and so
 * counts as code's again.
 */
public final class Origins {
    /** How a variable got its value. */
    public enum Origin {
        CODE,
        /** {@code name='text'}, which is both code and sh. Code counts it as its own, and commands treat it as sh's. */
        QUOTED,
        /** It keeps sh's ways: it hides no command, and {@code b=a} is text though {@code a} is such a variable. */
        SH
    }

    private record Note(Object value, Origin origin) {}

    private final Map<String, Note> notes = new ConcurrentHashMap<>();

    public void note(String name, Object value, Origin origin) {
        notes.put(name, new Note(value, origin));
    }

    public void forget(String name) {
        notes.remove(name);
    }

    public Origin of(String name, @Nullable Object value) {
        Note note = notes.get(name);
        return note != null && note.value() == value ? note.origin() : Origin.CODE;
    }

    void copyTo(Origins other) {
        other.notes.putAll(notes);
    }
}
