package dev.jysh.lang.value;

import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An instance of one of the exception types. */
public final class PyException extends PyObject {
    private static final List<String> SYNTAX_FIELDS = List.of("filename", "lineno", "offset", "text");

    private static final List<String> CODEC_FIELDS = List.of("encoding", "object", "start", "end", "reason");

    private final PyType type;
    private PyTuple args;
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final List<TracePoint> traceback = new ArrayList<>();
    private @Nullable PyException cause;
    private @Nullable PyException context;
    private boolean contextHidden;
    private String misspelt = "";
    private @Nullable Supplier<? extends Iterable<String>> candidates;
    private @Nullable SyntaxError syntaxError;

    /** As in Python, an OSError made with an error number becomes the subtype for that number. */
    public PyException(PyType type, Object... arguments) {
        boolean system = type.isSubtypeOf(Errors.OS_ERROR) && arguments.length >= 2 && arguments.length <= 5;
        this.type = system && type == Errors.OS_ERROR ? SystemErrors.typeFor(arguments[0]) : type;
        args = PyTuple.of(arguments);
        if (system) {
            attributes.put("errno", arguments[0]);
            attributes.put("strerror", arguments[1]);
            if (arguments.length > 2 && arguments[2] != None.VALUE) {
                args = PyTuple.of(arguments[0], arguments[1]);
                attributes.put("filename", arguments[2]);
                attributes.put("filename2", arguments.length == 5 ? arguments[4] : None.VALUE);
            }
        } else if (type.isSubtypeOf(Errors.SYNTAX_ERROR)
                && arguments.length == 2
                && arguments[1] instanceof PyTuple place) {
            for (int i = 0; i < Math.min(place.size(), SYNTAX_FIELDS.size()); i++) {
                attributes.put(SYNTAX_FIELDS.get(i), place.get(i));
            }
        }
    }

    /** Calls an exception type. The few that take keywords keep them as attributes. */
    static PyException create(PyType type, Object[] arguments, String[] keywords) {
        int given = arguments.length - keywords.length;
        PyException exception = new PyException(type, Arrays.copyOf(arguments, given));
        if (type == Errors.UNICODE_DECODE_ERROR || type == Errors.UNICODE_ENCODE_ERROR) {
            if (given != CODEC_FIELDS.size()) {
                throw Errors.typeError("function takes exactly 5 arguments (" + given + " given)");
            }
            for (int i = 0; i < given; i++) {
                exception.put(CODEC_FIELDS.get(i), arguments[i]);
            }
        }
        for (int i = 0; i < keywords.length; i++) {
            if (!exception.keywordFields().contains(keywords[i])) {
                throw Errors.typeError(
                        exception.keywordFields().isEmpty()
                                ? type.shortName() + "() takes no keyword arguments"
                                : "'" + keywords[i] + "' is an invalid keyword argument for " + type.shortName()
                                        + "()");
            }
            exception.put(keywords[i], arguments[given + i]);
        }
        return exception;
    }

    private List<String> keywordFields() {
        if (is(Errors.IMPORT_ERROR)) {
            return List.of("name", "path");
        }
        return is(Errors.ATTRIBUTE_ERROR)
                ? List.of("name", "obj")
                : is(Errors.NAME_ERROR) ? List.of("name") : List.of();
    }

    /** The attributes that its type has, which are None unless they were given. */
    private List<String> fields() {
        if (is(Errors.OS_ERROR)) {
            return List.of("errno", "strerror", "filename", "filename2");
        }
        return is(Errors.SYNTAX_ERROR) ? SYNTAX_FIELDS : keywordFields();
    }

    @Override
    public PyType type() {
        return type;
    }

    public PyTuple args() {
        return args;
    }

    /** An attribute that was given to this one exception; null if there is none. */
    public @Nullable Object get(String attribute) {
        return attributes.get(attribute);
    }

    public void put(String attribute, Object value) {
        attributes.put(attribute, value);
    }

    /** What a SystemExit was given: None, a status, or something to print. */
    public Object code() {
        return args.size() == 0 ? None.VALUE : args.size() == 1 ? args.get(0) : args;
    }

    /** The places that it has passed through, innermost first. */
    public List<TracePoint> traceback() {
        return Collections.unmodifiableList(traceback);
    }

    public void passedThrough(TracePoint point) {
        traceback.add(point);
    }

    public @Nullable PyException cause() {
        return cause;
    }

    /** {@code raise this from cause}; null stands for None. */
    public void setCause(@Nullable PyException cause) {
        this.cause = cause;
        contextHidden = true;
    }

    /** The exception that was being handled when this one was raised, unless {@code from} hid it. */
    public @Nullable PyException visibleContext() {
        return contextHidden ? null : context;
    }

    /** Notes that this was raised while another was being handled, and keeps the chain free of cycles. */
    public void raisedDuring(@Nullable PyException handled) {
        if (handled == null || handled == this) {
            return;
        }
        Set<PyException> seen = new HashSet<>();
        for (PyException link = handled; link != null && seen.add(link); link = link.context) {
            if (link.context == this) {
                link.context = null;
            }
        }
        context = handled;
    }

    /** Notes the name that was not found, and where to look for what it may have meant. */
    public void setMisspelt(String name, Supplier<? extends Iterable<String>> known) {
        attributes.put("name", name);
        misspelt = name;
        candidates = known;
    }

    /** Such as {@code " (did you mean 'grep'?)"}, or nothing. */
    public String hint() {
        return candidates != null ? Suggestions.hint(misspelt, candidates.get()) : "";
    }

    /** The parser's error, if this exception stands for one. */
    public @Nullable SyntaxError syntaxError() {
        return syntaxError;
    }

    void setSyntaxError(SyntaxError error) {
        syntaxError = error;
        Source source = error.source();
        int lineStart = source.lineStart(error.offset());
        attributes.put("filename", source.name());
        attributes.put("lineno", (long) source.line(error.offset()));
        attributes.put("offset", (long) error.offset() - lineStart + 1);
        attributes.put("text", source.text().substring(lineStart, source.lineEnd(lineStart)) + "\n");
    }

    /** The texts that {@code add_note} added. */
    public List<Object> notes() {
        return attributes.get("__notes__") instanceof PyList notes ? notes.asList() : List.of();
    }

    static void define(Members<PyException> members) {
        members.method("add_note(note, /)", "Adds a line that the traceback shows.", (task, self, note) -> {
            if (Py.text(note) == null) {
                throw Errors.typeError("note must be a str, not '" + Py.typeName(note) + "'");
            }
            PyList notes = PyList.copyOf(self.notes());
            notes.add(note);
            self.attributes.put("__notes__", notes);
            return None.VALUE;
        });
        members.method("with_traceback(traceback, /)", "Gives the exception itself.", (task, self, ignored) -> self);
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        Object own = attributes.get(name);
        if (own != null) {
            return own;
        }
        return switch (name) {
            case "args" -> args;
            case "__cause__" -> None.or(cause);
            case "__context__" -> None.or(context);
            case "__suppress_context__" -> contextHidden;
            case "__traceback__" -> None.VALUE;
            case "code" -> is(Errors.SYSTEM_EXIT) ? code() : null;
            case "value" -> is(Errors.STOP_ITERATION) ? firstArgument() : null;
            case "msg" ->
                is(Errors.SYNTAX_ERROR)
                        ? firstArgument()
                        : is(Errors.IMPORT_ERROR) ? (args.size() == 1 ? args.get(0) : None.VALUE) : null;
            case "__dict__" -> {
                PyDict assigned = PyDict.copyOf(attributes);
                fields().forEach(assigned::remove);
                yield assigned;
            }
            default -> fields().contains(name) ? None.VALUE : null;
        };
    }

    private boolean is(PyType ancestor) {
        return type.isSubtypeOf(ancestor);
    }

    private Object firstArgument() {
        return args.size() == 0 ? None.VALUE : args.get(0);
    }

    @Override
    public List<String> attributeNames() {
        List<String> names = new ArrayList<>(attributes.keySet());
        names.add("args");
        names.addAll(fields());
        return names;
    }

    @Override
    public void setAttribute(Task task, String name, Object value) {
        switch (name) {
            case "args" -> args = PyTuple.of(Py.toArray(task, value));
            case "__cause__" -> setCause(link("cause", value));
            case "__context__" -> context = link("context", value);
            case "__suppress_context__" -> contextHidden = Py.truth(value);
            default -> attributes.put(name, value);
        }
    }

    private static @Nullable PyException link(String role, Object value) {
        if (value != None.VALUE && !(value instanceof PyException)) {
            throw Errors.typeError("exception " + role + " must be None or derive from BaseException");
        }
        return value instanceof PyException exception ? exception : null;
    }

    @Override
    public void deleteAttribute(Task task, String name) {
        if (name.equals("args")) {
            throw Errors.typeError("args may not be deleted");
        } else if (attributes.remove(name) == null) {
            throw missingAttribute(name);
        }
    }

    @Override
    public String str() {
        Object errno = attributes.get("errno");
        if (errno != null && is(Errors.OS_ERROR)) {
            return "[Errno " + Py.str(errno) + "] " + Py.str(None.or(attributes.get("strerror")))
                    + fileName(": ", "filename") + fileName(" -> ", "filename2");
        } else if (is(Errors.SYNTAX_ERROR) && attributes.get("lineno") instanceof Long line) {
            return Py.str(firstArgument()) + " (" + attributes.get("filename") + ", line " + line + ")";
        } else if (args.size() != 1) {
            return args.size() == 0 ? "" : args.repr();
        }
        return is(Errors.KEY_ERROR) ? Py.repr(args.get(0)) : Py.str(args.get(0));
    }

    private String fileName(String prefix, String attribute) {
        Object name = None.or(attributes.get(attribute));
        return name == None.VALUE ? "" : prefix + Py.repr(name);
    }

    @Override
    public String repr() {
        return type.shortName() + (args.size() == 1 ? "(" + Py.repr(args.get(0)) + ")" : args.repr());
    }
}
