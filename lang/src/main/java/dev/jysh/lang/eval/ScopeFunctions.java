package dev.jysh.lang.eval;

import dev.jysh.lang.core.Sorting;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in functions that see the variables of the code that names them. Their text is pure Python. */
final class ScopeFunctions {
    static final List<String> NAMES =
            List.of("__import__", "compile", "dir", "eval", "exec", "globals", "locals", "vars");

    private final Frame frame;

    ScopeFunctions(Frame frame) {
        this.frame = frame;
    }

    @Nullable
    Object find(String name) {
        return Members.declaredBy(this::define).get(name);
    }

    private void define(Members<Object> m) {
        m.function("globals()", "The top-level variables, as a live dict.", task -> frame.globals.asDict());
        m.function("locals()", "The variables of the running function, as a dict.", task -> frame.ownVariables());
        m.function(
                "vars(object=?, /)",
                "The attributes of a function or a module as a dict, or else locals().",
                (task, value) -> value == Args.ABSENT ? frame.ownVariables() : attributes(task, value));
        m.function(
                "dir(object=?, /)", "The names of a value's attributes, or else of the variables.", (task, value) -> {
                    Object[] names = (value == Args.ABSENT
                                    ? frame.ownVariables().keys()
                                    : Attributes.names(value))
                            .toArray(new Object[0]);
                    Sorting.sort(task, names, None.VALUE, false);
                    return PyList.of(names);
                });
        m.function(
                "eval(source, globals=None, locals=None, /)",
                "The value of an expression that is given as text.",
                (task, text, globals, locals) -> run(task, "eval", text, globals, locals));
        m.function(
                "exec(source, globals=None, locals=None, /)",
                "Runs statements that are given as text.",
                (task, text, globals, locals) -> run(task, "exec", text, globals, locals));
        m.function(
                "compile(source, filename, mode)",
                "Parses text for eval (mode 'eval') or exec (mode 'exec').",
                (task, text, name, mode) -> new Code(
                                Py.str(name), sourceText(text), Args.str(mode, "compile() argument 'mode'"))
                        .checked(Frame.top(frame.globals.sibling(), task, null)));
        m.function("__import__(name, /)", "What the import statement binds for a module's name.", (task, name) -> {
            String module = Args.str(name, "__import__() argument 1");
            frame.globals.library().importModule(task, module);
            return frame.globals.library().importModule(task, new Stmt.Alias(module, null).variable());
        });
    }

    private static String sourceText(Object source) {
        String text = Py.text(source);
        if (text == null) {
            throw Errors.typeError("compile() arg 1 must be a string, bytes or AST object");
        }
        return text;
    }

    private static Object attributes(Task task, Object value) {
        if (value instanceof PyFunction || value instanceof PyException) {
            return Attributes.get(task, value, "__dict__");
        } else if (!(value instanceof PyModule module)) {
            throw Errors.typeError("vars() argument must have __dict__ attribute");
        } else {
            PyDict attributes = new PyDict();
            for (String name : module.attributeNames()) {
                attributes.put(name, Attributes.get(task, module, name));
            }
            return attributes;
        }
    }

    private Object run(Task task, String function, Object text, Object globals, Object locals) {
        if (Py.text(text) == null && !(text instanceof Code)) {
            throw Errors.typeError(function + "() arg 1 must be a string, bytes or code object");
        } else if (globals != None.VALUE && !(globals instanceof PyDict)) {
            throw Errors.typeError(
                    function.equals("eval")
                            ? "globals must be a "
                                    + (globals instanceof PySequence || Py.text(globals) != null
                                            ? "real dict; try eval(expr, {}, mapping)"
                                            : "dict")
                            : "exec() globals must be a dict, not " + Py.typeName(globals));
        } else if (locals != None.VALUE && !(locals instanceof PyDict)) {
            throw Errors.typeError(
                    function.equals("eval")
                            ? "locals must be a mapping"
                            : "locals must be a mapping or None, not " + Py.typeName(locals));
        }
        Globals space = globals instanceof GlobalsDict live
                ? live.globals()
                : globals instanceof PyDict dict ? frame.globals.over(dict) : frame.globals;
        PyDict own = locals instanceof PyDict dict ? dict : globals == None.VALUE ? frame.ownVariables() : null;
        boolean apart = own != null && own != globals && !(own instanceof GlobalsDict live && live.globals() == space);
        Frame top = Frame.top(space, task, apart ? own : null);
        Code code = text instanceof Code compiled ? compiled : new Code("<string>", Py.str(text), function);
        task.enter();
        try {
            Object value = code.run(top);
            return function.equals("eval") ? value : None.VALUE;
        } finally {
            task.leave();
        }
    }
}
