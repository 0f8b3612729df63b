package dev.jysh.builtins.extending;

import dev.jysh.lang.eval.PyFunction;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A function that the user handed to the shell. As in IPython, one whose first parameter is {@code self}, {@code ip} or {@code shell} gets {@code _ip} there. */
final class Extension extends PyObject {
    private final Object function;
    private final Predicate<Object[]> applies;

    /** Where the test fails, a call gives None and the function is not asked. */
    Extension(Object function, Predicate<Object[]> applies) {
        if (!Py.isCallable(function)) {
            throw Errors.typeError("expected a function, not " + Py.typeName(function));
        }
        this.function = function;
        this.applies = applies;
    }

    @Override
    public PyType type() {
        return Py.typeOf(function);
    }

    @Override
    public boolean isCallable() {
        return true;
    }

    @Override
    public @Nullable Help help() {
        return Py.callee(function).help();
    }

    /** The function gets only as many of the arguments as it takes. */
    @Override
    public Object call(Task task, Object[] arguments, String[] keywords) {
        if (!applies.test(arguments)) {
            return None.VALUE;
        }
        List<Object> passed = new ArrayList<>(List.of(arguments));
        int most = passed.size();
        if (function instanceof PyFunction defined) {
            List<String> parameters = defined.help().keywords();
            if (!parameters.isEmpty() && List.of("self", "ip", "shell").contains(parameters.get(0))) {
                passed.add(0, ShellApi.INSTANCE);
            }
            most = Math.min(passed.size(), defined.mostArguments());
        }
        return Py.call(task, function, passed.subList(0, most).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extension extension && extension.function == function;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(function);
    }
}
