package dev.jysh.lang.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A computed attribute, as its type or module holds it. */
final class Property extends PyObject {
    private static final PyType TYPE = PyType.plain("getset_descriptor");

    private final String name;
    private final String doc;
    private final @Nullable PyType owner;
    private final Body.Of1<Object> getter;

    Property(String name, String doc, @Nullable PyType owner, Body.Of1<Object> getter) {
        this.name = name;
        this.doc = doc;
        this.owner = owner;
        this.getter = getter;
    }

    Object read(Task task, Object self) {
        return getter.call(task, owner == null ? self : owner.receiver(self));
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public Help help() {
        return new Help(name, "", doc, List.of());
    }

    @Override
    public String repr() {
        return "<attribute '" + name + "'" + (owner == null ? "" : " of '" + owner.name() + "' objects") + ">";
    }
}
