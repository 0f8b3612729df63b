package dev.jysh.lang.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a type or a module declares its members, each once, with parameters and help.
 *
 * <p>A signature is written as in Python, without {@code self}: {@code "split(sep=None, maxsplit=-1)"}, with {@code /},
 * {@code *}, {@code *args} (passed as a PyTuple) and {@code **kwargs} (a PyDict). A default is None, True, False, a
 * number, a quoted string, {@code ()}, or {@code ?}, which passes {@link Args#ABSENT}. The body takes one argument for
 * each parameter, and returns {@link None#VALUE} rather than null.
 *
 * @param <S> the Java class of the receiver
 */
public final class Members<S> {
    private final @Nullable PyType owner;

    /** What stands before a function's name in a message: a module's name and a dot, or nothing. */
    private final String prefix;

    private final Map<String, Object> table = new LinkedHashMap<>();

    Members(@Nullable PyType owner, String prefix) {
        this.owner = owner;
        this.prefix = prefix;
    }

    /** The functions and constants that a definition declares, by name. */
    public static Map<String, Object> declaredBy(Consumer<Members<Object>> definition) {
        return declaredBy("", definition);
    }

    static Map<String, Object> declaredBy(String prefix, Consumer<Members<Object>> definition) {
        Members<Object> members = new Members<>(null, prefix);
        definition.accept(members);
        return members.table;
    }

    Map<String, Object> table() {
        return table;
    }

    public void method(String signature, String doc, Body.Of1<S> body) {
        add(signature, doc, body, true);
    }

    public void method(String signature, String doc, Body.Of2<S> body) {
        add(signature, doc, body, true);
    }

    public void method(String signature, String doc, Body.Of3<S> body) {
        add(signature, doc, body, true);
    }

    public void method(String signature, String doc, Body.Of4<S> body) {
        add(signature, doc, body, true);
    }

    public void method(String signature, String doc, Body.Of5<S> body) {
        add(signature, doc, body, true);
    }

    public void methodN(String signature, String doc, Body.ManyOn<S> body) {
        add(signature, doc, body, true);
    }

    /** A module's function or a type's static method. One named like its type is what calling the type runs. */
    public void function(String signature, String doc, Body.Of0 body) {
        add(signature, doc, body, false);
    }

    public void function(String signature, String doc, Body.Of1<Object> body) {
        add(signature, doc, body, false);
    }

    public void function(String signature, String doc, Body.Of2<Object> body) {
        add(signature, doc, body, false);
    }

    public void function(String signature, String doc, Body.Of3<Object> body) {
        add(signature, doc, body, false);
    }

    public void function(String signature, String doc, Body.Of4<Object> body) {
        add(signature, doc, body, false);
    }

    public void function(String signature, String doc, Body.Of5<Object> body) {
        add(signature, doc, body, false);
    }

    public void functionN(String signature, String doc, Body.Many body) {
        add(signature, doc, body, false);
    }

    /** A read-only attribute, computed each time that it is read. */
    @SuppressWarnings("unchecked") // It is only ever read from a receiver of the declaring type.
    public void property(String name, String doc, Body.Of1<S> getter) {
        table.put(name, new Property(name, doc, owner, (Body.Of1<Object>) getter));
    }

    public void constant(String name, Object value) {
        table.put(name, value);
    }

    /** A second name for a member that is declared already. */
    public void alias(String name, String original) {
        table.put(name, Objects.requireNonNull(table.get(original), original));
    }

    private void add(String signature, String doc, Body body, boolean method) {
        Builtin builtin = new Builtin(new Signature(signature), doc, body, owner, prefix, method);
        table.put(builtin.name(), builtin);
    }
}
