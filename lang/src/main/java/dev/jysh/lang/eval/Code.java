package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code compile} gives and {@code eval} and {@code exec} run: pure Python, parsed. */
final class Code extends PyObject {
    private static final PyType TYPE = PyType.plain("code");

    private final Source source;
    private final @Nullable Formula formula;
    private final List<Stmt> statements;

    /** Whether the values of its expression statements are printed, as at Python's prompt. */
    private final boolean echoes;

    /** The mode is "eval", "exec" or "single". */
    Code(String name, String text, String mode) {
        if (!List.of("eval", "exec", "single").contains(mode)) {
            throw Errors.valueError("compile() mode must be 'exec', 'eval' or 'single'");
        }
        source = new Source(name, text.replace("\r\n", "\n").replace('\r', '\n'));
        boolean valued = mode.equals("eval");
        formula = valued
                ? Formula.compile(
                        source, Parser.expression(source, 0, source.text().length(), null))
                : null;
        statements = valued ? List.of() : Parser.statements(source, null);
        echoes = mode.equals("single");
    }

    /** The expression's value; None for statements. */
    Object run(Frame frame) {
        if (formula != null) {
            return formula.evaluate(frame);
        }
        for (Reading statement : frame.compile(source, statements)) {
            Object value = None.or(statement.run(frame).value());
            if (echoes && value != None.VALUE) {
                Py.call(frame.task, Objects.requireNonNull(frame.builtin("print")), Py.repr(value));
            }
        }
        return None.VALUE;
    }

    /** Raises the faults that only compiling finds, such as a {@code nonlocal} with no variable. */
    Code checked(Frame frame) {
        frame.compile(source, statements);
        return this;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return name.equals("co_filename") ? source.name() : name.equals("co_name") ? "<module>" : null;
    }
}
