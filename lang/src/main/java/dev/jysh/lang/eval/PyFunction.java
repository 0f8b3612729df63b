package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Parameter;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function that the user wrote, with {@code def} or {@code lambda}. */
public final class PyFunction extends PyObject {
    private static final PyType TYPE = PyType.plain("function");

    private final Definition definition;
    private final Frame closure;
    private final @Nullable Object[] defaults;
    private final Object annotations;
    private final int plainCount;
    private final int slotCount;

    /** What code has assigned: its own attributes, and names such as {@code __name__} that have a value without. */
    private final PyDict own = new PyDict();

    private @Nullable Map<String, Object> renamed;

    PyFunction(Definition definition, Frame closure, @Nullable Object[] defaults, Object annotations) {
        this.definition = definition;
        this.closure = closure;
        this.defaults = defaults;
        this.annotations = annotations;
        plainCount = definition.parameters.plainCount();
        slotCount = definition.layout.size();
    }

    /** The name that it was defined with. */
    public String name() {
        return definition.layout.name();
    }

    public Source source() {
        return definition.place.source();
    }

    /** The line of its source on which it starts. */
    public int line() {
        return source().line(definition.place.start());
    }

    /** Its text, with its decorators, moved to the left margin and with no final newline. */
    public String sourceText() {
        Place place = definition.place;
        String margin = source().text().substring(source().lineStart(place.start()), place.start());
        String text = source().text().substring(place.start(), place.end()).stripTrailing();
        return margin.isBlank() ? text.replace("\n" + margin, "\n") : text;
    }

    /** Whether it uses variables of an enclosing function, so that its text alone would not bring it back. */
    public boolean isClosure() {
        return definition.layout.visibleNames().size() > slotCount;
    }

    public boolean isLambda() {
        return name().equals("<lambda>");
    }

    /** How many positional arguments it takes; {@link Integer#MAX_VALUE} with {@code *args}. */
    public int mostArguments() {
        return definition.parameters.mostArguments();
    }

    String qualifiedName() {
        return Py.str(special("__qualname__", definition.layout.qualifiedName()));
    }

    @Nullable
    Object defaultAt(int slot) {
        return defaults[slot];
    }

    boolean takesExactly(int count) {
        return count == plainCount;
    }

    Object[] newSlots() {
        return new Object[slotCount];
    }

    /** Runs the body; the parameters are in their slots. */
    Object run(Task task, Object[] slots) {

        Frame frame = new Frame(definition.layout, slots, closure, closure.globals, task);
        task.enter();
        Object caller = task.switchTo(frame);
        try {
            Object result = Step.run(definition.body, frame);
            return result == null ? None.VALUE : result;
        } finally {
            task.switchTo(caller);
            task.leave();
        }
    }

    @Override
    public Object call(Task task, Object[] arguments, String[] keywords) {
        Object[] slots = newSlots();
        definition.parameters.bind(this, arguments, keywords, slots);
        return run(task, slots);
    }

    @Override
    public Object call1(Task task, Object first) {
        if (plainCount != 1) {
            return super.call1(task, first);
        }
        Object[] slots = newSlots();
        slots[0] = first;
        return run(task, slots);
    }

    @Override
    public boolean isCallable() {
        return true;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    private Object special(String name, Object otherwise) {
        return renamed == null ? otherwise : renamed.getOrDefault(name, otherwise);
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return switch (name) {
            case "__name__" -> special(name, name());
            case "__qualname__" -> qualifiedName();
            case "__doc__" -> special(name, definition.doc);
            case "__module__" -> special(name, "__main__");
            case "__annotations__" -> special(name, annotations == None.VALUE ? new PyDict() : annotations);
            case "__dict__" -> own;
            case "__globals__" -> closure.globals.asDict();
            case "__defaults__" -> {
                PyDict given = defaults(0, definition.parameters.positional());
                yield given.size() == 0 ? None.VALUE : PyTuple.copyOf(given.values());
            }
            case "__kwdefaults__" -> {
                PyDict given = defaults(definition.parameters.positional(), defaults.length);
                yield given.size() == 0 ? None.VALUE : given;
            }
            default -> own.get(name);
        };
    }

    private PyDict defaults(int from, int to) {
        PyDict given = new PyDict();
        for (int slot = from; slot < to; slot++) {
            Object value = defaults[slot];
            if (value != null) {
                given.put(definition.parameters.all().get(slot).name(), value);
            }
        }
        return given;
    }

    @Override
    public void setAttribute(Task task, String name, Object value) {
        switch (name) {
            case "__name__", "__qualname__", "__doc__", "__module__", "__annotations__" -> {
                if (name.endsWith("name__") && Py.text(value) == null) {
                    throw Errors.typeError(name + " must be set to a string object");
                }
                renamed = renamed == null ? new HashMap<>() : renamed;
                renamed.put(name, value);
            }
            case "__defaults__" -> setDefaults(value);
            case "__kwdefaults__" -> setKeywordDefaults(value);
            case "__dict__", "__globals__", "__code__" -> throw Errors.unsupported("assigning a function's " + name);
            default -> own.put(name, value);
        }
    }

    private void setDefaults(Object value) {
        if (!((value == None.VALUE ? PyTuple.EMPTY : value) instanceof PyTuple given)) {
            throw Errors.typeError("__defaults__ must be set to a tuple object");
        }
        for (int slot = definition.parameters.positional() - 1, i = given.size() - 1; slot >= 0; slot--, i--) {
            defaults[slot] = i < 0 ? null : given.get(i);
        }
    }

    private void setKeywordDefaults(Object value) {
        if (!((value == None.VALUE ? new PyDict() : value) instanceof PyDict given)) {
            throw Errors.typeError("__kwdefaults__ must be set to a dict object");
        }
        for (int slot = definition.parameters.positional(); slot < defaults.length; slot++) {
            defaults[slot] = given.get(definition.parameters.all().get(slot).name());
        }
    }

    @Override
    public void deleteAttribute(Task task, String name) {
        if (own.remove(name) == null) {
            throw missingAttribute(name);
        }
    }

    @Override
    public List<String> attributeNames() {
        return own.keys().stream().map(Py::str).toList();
    }

    @Override
    public Help help() {
        List<String> shown = new ArrayList<>();
        List<String> keywords = new ArrayList<>();
        Parameter.Kind previous = Parameter.Kind.ORDINARY;
        for (Parameter parameter : definition.parameters.all()) {
            Parameter.Kind kind = parameter.kind();
            if (kind == Parameter.Kind.POSITIONAL_ONLY) {
                shown.remove("/");
            } else if (kind == Parameter.Kind.KEYWORD_ONLY && previous.compareTo(Parameter.Kind.REST) < 0) {
                shown.add("*");
            }
            shown.add((kind == Parameter.Kind.REST ? "*" : kind == Parameter.Kind.KEYWORD_REST ? "**" : "")
                    + source().textOf(parameter));
            if (kind == Parameter.Kind.POSITIONAL_ONLY) {
                shown.add("/");
            } else if (Parameters.takesKeyword(parameter)) {
                keywords.add(parameter.name());
            }
            previous = kind;
        }
        String name = Py.str(special("__name__", name()));
        return new Help(name, name + "(" + String.join(", ", shown) + ")", tidyDoc(), keywords);
    }

    private String tidyDoc() {
        String[] parts = Objects.requireNonNullElse(Py.text(special("__doc__", definition.doc)), "")
                .stripTrailing()
                .split("\n", 2);
        return (parts.length == 1 ? parts[0] : parts[0] + "\n" + parts[1].stripIndent()).strip();
    }

    @Override
    public String repr() {
        return "<function " + qualifiedName() + " at " + Py.address(this) + ">";
    }
}
