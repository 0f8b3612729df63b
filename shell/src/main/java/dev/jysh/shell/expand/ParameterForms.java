package dev.jysh.shell.expand;

import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.syntax.Parameter;
import dev.jysh.shell.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out sh's {@code ${…}} forms (POSIX 2.6.2, with bash's additions). */
final class ParameterForms {
    private final Surroundings shell;
    private final Expander words;

    ParameterForms(Surroundings shell, Expander words) {
        this.shell = shell;
        this.words = words;
    }

    /** The value that a form starts from: the parameter, or the item that its subscript picks; null if it is unset. */
    @Nullable
    Value subject(Parameter form) {
        Value value = shell.parameter(form.name());
        String subscript = form.subscript();
        if (value == null || subscript == null || isWhole(subscript)) {
            return value;
        }
        long index = words.arithmetic(subscript);
        long at = index < 0 ? value.items().size() + index : index;
        return at < 0 || at >= value.items().size()
                ? null
                : Value.of(Value.Kind.SH_TEXT, value.items().get((int) at));
    }

    /** Whether a form such as {@code :-} or {@code :+} gives its operand in place of the value. */
    static boolean givesOperand(Parameter form, @Nullable Value value) {
        String operator = form.operator();
        return (operator.equals("-") || operator.equals(":-") || operator.equals("+") || operator.equals(":+"))
                && lacks(form, value) == operator.endsWith("-");
    }

    /** What a form gives, unless it {@linkplain #givesOperand gives its operand}; null for nothing at all. */
    @Nullable
    Value result(Parameter form, @Nullable Value value) {
        return switch (form.operator()) {
            case "-", ":-" -> value;
            case "+", ":+" -> value != null && value.hasItems() && value.items().isEmpty() ? value : null;
            case "=", ":=" -> lacks(form, value) ? assigned(form) : value;
            case "?", ":?" -> lacks(form, value) ? refuse(form) : value;
            case Parameter.LENGTH -> Value.of(Value.Kind.SH_TEXT, Integer.toString(length(form, value)));
            default -> {
                if (value == null && !isWhole(form.subscript())) {
                    words.unset(form.name());
                }
                yield value == null || form.operator().isEmpty() ? value : edited(form, value);
            }
        };
    }

    private static boolean isWhole(@Nullable String subscript) {
        return "@".equals(subscript) || "*".equals(subscript);
    }

    private static boolean lacks(Parameter form, @Nullable Value value) {
        return value == null
                || value.items().isEmpty()
                || (form.operator().startsWith(":") && value.text().isEmpty());
    }

    private Value assigned(Parameter form) {
        if (!Names.isName(form.name()) || form.subscript() != null) {
            throw new ExpansionError("$" + form.name() + ": cannot be assigned in this way");
        }
        String text = words.text(form.operand());
        shell.assign(form.name(), text);
        return Value.of(Value.Kind.SH_TEXT, text);
    }

    private Value refuse(Parameter form) {
        String message = words.text(form.operand());
        String usual = form.operator().startsWith(":") ? "parameter null or not set" : "parameter not set";
        throw new ExpansionError(form.name() + ": " + (message.isEmpty() ? usual : message), true);
    }

    private int length(Parameter form, @Nullable Value value) {
        if (value == null) {
            words.unset(form.name());
            return 0;
        }
        boolean counts = value.kind() == Value.Kind.LIST || isWhole(form.subscript());
        return counts
                ? value.items().size()
                : value.text().codePointCount(0, value.text().length());
    }

    private Value edited(Parameter form, Value value) {
        List<Part> second = form.second();
        if (form.operator().equals(":")) {
            if (form.operand().isEmpty() && second == null) {
                throw new ExpansionError("${" + form.name() + ":}: bad substitution");
            }
            long offset = words.arithmetic(words.text(form.operand()));
            long length = second == null ? Integer.MAX_VALUE : words.arithmetic(words.text(second));
            return value.kind() == Value.Kind.LIST
                    ? Value.of(value.kind(), TextEdits.part(numbered(form, value), offset, length))
                    : Value.of(
                            value.hasItems() ? Value.Kind.DATA : value.kind(),
                            TextEdits.part(value.text(), offset, length));
        }
        String pattern = words.pattern(form.operand());
        String replacement = second == null ? "" : words.text(second);
        List<String> items = new ArrayList<>();
        for (String item : value.items()) {
            items.add(TextEdits.apply(form.operator(), item, pattern, replacement));
        }
        return Value.of(value.kind(), items);
    }

    /** The arguments count from 1, after the script's name. */
    private List<String> numbered(Parameter form, Value value) {
        if (Names.isName(form.name())) {
            return value.items();
        }
        List<String> items = new ArrayList<>(value.items());
        items.add(0, shell.state().scriptName());
        return items;
    }
}
