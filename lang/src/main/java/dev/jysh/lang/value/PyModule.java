package dev.jysh.lang.value;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A module: functions, constants and properties, declared when one is first needed. Code may assign to them. */
public class PyModule extends PyObject {
    private static final PyType TYPE = PyType.plain("module");

    private final String name;
    private final String doc;
    private final Consumer<Members<Object>> definition;
    private @Nullable Map<String, Object> members;

    public PyModule(String name, String doc, Consumer<Members<Object>> definition) {
        this.name = name;
        this.doc = doc;
        this.definition = definition;
    }

    public final String name() {
        return name;
    }

    /** A member as declared: a property is not read. */
    final synchronized Map<String, Object> members() {
        if (members == null) {
            members = new ConcurrentHashMap<>(Members.declaredBy(name + ".", definition));
        }
        return members;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public @Nullable Object attribute(Task task, String attribute) {
        Object member = members().get(attribute);
        if (member == null) {
            return attribute.equals("__name__") ? name : attribute.equals("__doc__") ? doc : null;
        }
        return member instanceof Property property ? property.read(task, this) : member;
    }

    @Override
    public List<String> attributeNames() {
        return List.copyOf(members().keySet());
    }

    @Override
    public void setAttribute(Task task, String attribute, Object value) {
        members().put(attribute, value);
    }

    @Override
    public void deleteAttribute(Task task, String attribute) {
        if (members().remove(attribute) == null) {
            throw missingAttribute(attribute);
        }
    }

    @Override
    public PyError missingAttribute(String attribute) {
        return Attributes.missing(this, "module '" + name + "'", attribute);
    }

    @Override
    public Help help() {
        return new Help(name, "", doc, List.of());
    }

    @Override
    public String repr() {
        return "<module '" + name + "' (built-in)>";
    }
}
