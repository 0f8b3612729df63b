package dev.jysh.builtins.variables;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyStr;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import picocli.CommandLine.Command;

@Command(
        name = "whos",
        header = "List your variables with their types and values.",
        customSynopsis = "%whos [TYPE...]",
        footer = "%whos")
final class Whos extends Builtin {
    private static final int LONGEST_VALUE = 50;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        SortedMap<String, Object> variables = UserVariables.of(call.scope(), operands);
        if (variables.isEmpty()) {
            call.confirm("No variables");
            return 0;
        }
        int names = variables.keySet().stream().mapToInt(String::length).reduce("Variable".length(), Math::max);
        int types = variables.values().stream()
                .map(Py::typeName)
                .mapToInt(String::length)
                .reduce("Type".length(), Math::max);
        String row = "%-" + names + "s  %-" + types + "s  %s";
        call.println(String.format(row, "Variable", "Type", "Value"));
        for (Map.Entry<String, Object> variable : variables.entrySet()) {
            call.println(String.format(
                    row, variable.getKey(), Py.typeName(variable.getValue()), brief(variable.getValue())));
        }
        return 0;
    }

    private static String brief(Object value) {
        if (value instanceof PyObject container && !(value instanceof PyStr) && container.length() >= 0) {
            return container.length() + (container.length() == 1 ? " item" : " items");
        }
        String text = Printable.escape(Py.repr(value));
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }
}
