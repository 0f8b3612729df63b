package dev.jysh.lang.lib;

import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.lib.files.GlobModule;
import dev.jysh.lang.lib.files.OsModule;
import dev.jysh.lang.lib.files.OsPathModule;
import dev.jysh.lang.lib.files.PathValue;
import dev.jysh.lang.lib.interop.JavaPackage;
import dev.jysh.lang.lib.io.OpenFiles;
import dev.jysh.lang.lib.io.StandardStreams;
import dev.jysh.lang.lib.json.JsonModule;
import dev.jysh.lang.lib.math.MathModule;
import dev.jysh.lang.lib.regex.ReModule;
import dev.jysh.lang.lib.time.TimeModule;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One interpreter's modules, each loaded when it is first imported, and its {@code print}, {@code input} and {@code open}. */
public final class Library {
    /** The built-in functions that {@link #builtin} gives. */
    public static final List<String> BUILTIN_NAMES = List.of("print", "input", "open");

    private static final List<String> MODULE_NAMES =
            List.of("glob", "json", "math", "os", "os.path", "pathlib", "re", "sys", "time");

    private final StandardStreams streams = new StandardStreams();
    private final Map<String, Object> builtins = new HashMap<>();

    /** {@code sys.modules}. */
    private final PyDict modules = new PyDict();

    private volatile @Nullable OpenFiles files;

    public static List<String> moduleNames() {
        return MODULE_NAMES;
    }

    /** One of {@link #BUILTIN_NAMES}; null for any other name. */
    public synchronized @Nullable Object builtin(String name) {
        if (BUILTIN_NAMES.contains(name) && !builtins.containsKey(name)) {
            builtins.putAll(Members.declaredBy(new Consumer<Members<Object>>() {
                @Override
                public void accept(Members<Object> members) {
                    switch (name) {
                        case "print" -> streams.definePrint(members);
                        case "input" -> streams.defineInput(members);
                        default -> files().define(members);
                    }
                }
            }));
        }
        return builtins.get(name);
    }

    /** The module, Java package or Java class with this dotted name. */
    public Object importModule(Task task, String name) {
        Object module = module(name);
        if (module == null) {
            module = JavaPackage.find(name);
        }
        if (module == null) {
            throw notFound(name);
        }
        return module;
    }

    /** {@code from module import name}. */
    public Object importFrom(Task task, String module, String name) {
        if (module.equals("__future__")) {
            return None.VALUE;
        }
        Object type = module(module) == null ? JavaPackage.findClass(module + "." + name) : null;
        if (type != null) {
            return type;
        }
        Object source = importModule(task, module);
        Object member = Attributes.find(task, source, name);
        if (member != null) {
            return member;
        }
        PyError error = Errors.of(
                Errors.IMPORT_ERROR,
                source instanceof PartialModule partial && partial.leavesOut(name)
                        ? module + "." + name + " is not supported"
                        : "cannot import name '" + name + "' from '" + module + "' (unknown location)");
        error.exception().setMisspelt(name, () -> Attributes.names(source));
        error.exception().put("name", module);
        throw error;
    }

    /** The names that {@code from module import *} binds. */
    public List<String> starNames(Task task, Object module) {
        List<String> names = new ArrayList<>(module instanceof PyObject object ? object.attributeNames() : List.of());
        names.removeIf(name -> name.startsWith("_"));
        return names;
    }

    /** Closes the files that code wrote to and dropped. A host calls this before it starts a program. */
    public void flushFiles() {
        OpenFiles opened = files;
        if (opened != null) {
            opened.closeDroppedOutputs();
        }
    }

    private synchronized OpenFiles files() {
        OpenFiles opened = files;
        if (opened == null) {
            opened = new OpenFiles();
            files = opened;
        }
        return opened;
    }

    private synchronized @Nullable Object module(String name) {
        Object module = modules.get(name);
        if (module == null && MODULE_NAMES.contains(name)) {
            module = load(name);
            modules.put(name, module);
        }
        return module;
    }

    private PyModule load(String name) {
        return switch (name) {
            case "glob" -> GlobModule.create();
            case "json" -> JsonModule.create();
            case "math" -> MathModule.create();
            case "os" -> OsModule.create(Objects.requireNonNull(module("os.path")), this::flushFiles);
            case "os.path" -> OsPathModule.create();
            case "pathlib" -> PathValue.module();
            case "re" -> ReModule.create();
            case "sys" -> SysModule.create(streams, modules);
            case "time" -> TimeModule.create();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private PyError notFound(String name) {
        int dot = name.indexOf('.');
        String top = dot < 0 ? name : name.substring(0, dot);
        boolean inModule = MODULE_NAMES.contains(top);
        String parent = name.startsWith("os.path.") ? "os.path" : top;
        String missing = inModule || JavaPackage.find(top) != null ? name : top;
        PyError error = Errors.of(
                Errors.MODULE_NOT_FOUND_ERROR,
                "No module named '" + missing + "'" + (inModule ? "; '" + parent + "' is not a package" : ""));
        PyException exception = error.exception();
        exception.setMisspelt(missing, Library::moduleNames);
        String note = "The module '" + missing + "' is not supported. There are " + String.join(", ", MODULE_NAMES)
                + ", and Java's classes: from java.time import LocalDate";
        exception.put("__notes__", PyList.of(note));
        return error;
    }
}
