package dev.jysh.shell.values;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PySlice;
import dev.jysh.lang.value.PyStringList;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.lang.value.Types;
import dev.jysh.slist.SList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link SList} in the language: a list of str with more members. */
public class SListValue extends PyStringList {
    static final PyType TYPE = Types.LIST.subtype(
            "SList", "A list of lines, such as a command's output, with methods to filter them.", new SListMembers());

    private final SList lines;

    public SListValue(SList lines) {
        this.lines = lines;
    }

    /** The items themselves, not a copy. */
    public final SList lines() {
        return lines;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public final List<String> strings() {
        return lines;
    }

    @Override
    protected final PyStringList withStrings(List<String> strings) {
        return new SListValue(new SList(strings).withStatus(lines.status()));
    }

    @Override
    protected final PyList slice(PySlice.Span span) {
        return span.step() == 1 && span.count() > 0
                ? new SListValue(lines.slice(span.start(), span.start() + span.count()))
                : super.slice(span);
    }

    @Override
    public final @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        if (operator == BinaryOperator.ADD && !reflected && other instanceof SListValue more) {
            return new SListValue(lines.plus(more.lines));
        }
        return super.binary(task, operator, other, reflected);
    }

    @Override
    public @Nullable String display(int width) {
        return lines.isEmpty() ? null : NumberedLines.of(lines);
    }
}
