package dev.jysh.shell.expand;

import dev.jysh.shell.state.Flag;
import dev.jysh.shell.syntax.Assignment;
import dev.jysh.shell.syntax.Parameter;
import dev.jysh.shell.syntax.Part;
import dev.jysh.shell.syntax.Word;
import dev.jysh.text.Wildcard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands words: braces, tildes, substitutions, splitting and globs, in that order. Throws {@link ExpansionError}. */
public final class Expander implements Arithmetic.Numbers {
    private static final String USUAL_SEPARATORS = " \t\n";

    /** What the parts are wanted for. */
    private enum Purpose {
        ARGUMENTS,
        TEXT,
        PATTERN,
        /** Text in which a list has one line an item. */
        LINES
    }

    private final Surroundings shell;
    private boolean sawEmptyList;

    public Expander(Surroundings shell) {
        this.shell = shell;
    }

    /** Adds the arguments that a word gives. */
    public void arguments(Word word, List<String> into) {
        arguments(word, true, into);
    }

    public void arguments(Word word, boolean globs, List<String> into) {
        String bare = word.bare();
        if (bare != null && isPlain(bare)) {
            into.add(bare);
            return;
        }
        for (List<Part> parts : Braces.expand(word.parts())) {
            Fields fields = new Fields();
            add(withTildes(parts), false, Purpose.ARGUMENTS, fields);
            for (Fields.Field field : fields.finish()) {
                if (globs) {
                    glob(field, into);
                } else {
                    into.add(field.text());
                }
            }
        }
    }

    /** The parts as one text, with no splitting and no globs. */
    public String text(List<Part> parts) {
        return single(Tildes.expand(parts, false, shell), Purpose.TEXT).text();
    }

    /** What stands after the equals sign of an assignment. */
    public String assigned(List<Part> parts) {
        return single(Tildes.expand(parts, true, shell), Purpose.TEXT).text();
    }

    /** The input that {@code <<< word} gives. */
    public String lines(Word word) {
        sawEmptyList = false;
        String text =
                single(Tildes.expand(word.parts(), false, shell), Purpose.LINES).text();
        return text.isEmpty() && sawEmptyList ? "" : text + "\n";
    }

    /** The parts as a pattern, in which only what was not quoted is special. */
    String pattern(List<Part> parts) {
        Fields.Field field = single(Tildes.expand(parts, false, shell), Purpose.PATTERN);
        return field.pattern() != null ? field.pattern() : Wildcard.quote(field.text());
    }

    long arithmetic(String expression) {
        return Arithmetic.evaluate(expression, this);
    }

    @Override
    public String read(String name) {
        Value value = shell.parameter(name);
        if (value == null) {
            unset(name);
        }
        return value == null || value.items().isEmpty() ? "" : value.items().get(0);
    }

    @Override
    public void write(String name, long value) {
        shell.assign(name, Long.toString(value));
    }

    /** Notes the use of an unset parameter, which {@code set -u} refuses. */
    void unset(String name) {
        if (has(Flag.NOUNSET)) {
            throw new ExpansionError(name + ": unbound variable", true);
        }
    }

    private static boolean isPlain(String word) {
        for (int i = 0; i < word.length(); i++) {
            if ("*?[{~".indexOf(word.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** As in bash, an argument shaped like an assignment has the tildes of one: {@code make DIR=~/out}. */
    private List<Part> withTildes(List<Part> parts) {
        Assignment shaped = Assignment.of(new Word(0, 0, parts));
        if (shaped == null) {
            return Tildes.expand(parts, false, shell);
        }
        List<Part> result = Tildes.expand(shaped.value(), true, shell);
        result.add(0, new Part.Text(shaped.name() + (shaped.appends() ? "+=" : "="), false));
        return result;
    }

    private Fields.Field single(List<Part> parts, Purpose purpose) {
        Fields fields = new Fields();
        fields.data("");
        add(parts, false, purpose, fields);
        return fields.finish().get(0);
    }

    private void glob(Fields.Field field, List<String> into) {
        String pattern = field.pattern();
        if (pattern == null || has(Flag.NOGLOB) || Wildcard.sh(pattern).literal() != null) {
            into.add(field.text());
            return;
        }
        List<String> found = new Glob(shell.state().directories().anchor(), has(Flag.DOTGLOB), has(Flag.NOCASEGLOB))
                .matches(pattern);
        if (found.isEmpty() && has(Flag.FAILGLOB)) {
            throw new ExpansionError("no match: " + field.text());
        }
        into.addAll(found.isEmpty() && !has(Flag.NULLGLOB) ? List.of(field.text()) : found);
    }

    private boolean has(Flag flag) {
        return shell.state().flags().contains(flag);
    }

    private void add(List<Part> parts, boolean quoted, Purpose purpose, Fields out) {
        for (Part part : parts) {
            if (part instanceof Part.Text text) {
                if (text.quoted() || quoted) {
                    out.data(text.text());
                } else {
                    out.typed(text.text());
                }
            } else if (part instanceof Part.Quoted inner) {
                if (inner.parts().isEmpty()) {
                    out.data("");
                }
                add(inner.parts(), true, purpose, out);
            } else if (part instanceof Part.Variable variable) {
                variable(variable, quoted, purpose, out);
            } else if (part instanceof Part.Braced braced) {
                braced(braced, quoted, purpose, out);
            } else {
                add(substituted(part), "", quoted, purpose, out);
            }
        }
    }

    private @Nullable Value substituted(Part part) {
        if (part instanceof Part.Substitution substitution) {
            return Value.of(Value.Kind.SPLIT, shell.output(substitution.body()));
        } else if (part instanceof Part.Arithmetic sum) {
            String expression = single(sum.expression(), Purpose.TEXT).text();
            return Value.of(Value.Kind.DATA, Long.toString(arithmetic(expression)));
        } else if (part instanceof Part.ProcessFile file) {
            return Value.of(Value.Kind.DATA, shell.processFile(file));
        }
        String text = shell.state().environment().get(((Part.EnvironmentValue) part).name());
        return text == null ? null : Value.of(Value.Kind.SPLIT, text);
    }

    private void variable(Part.Variable variable, boolean quoted, Purpose purpose, Fields out) {
        Surroundings.Reached reached = shell.reach(variable);
        if (reached.value() == null) {
            unset(variable.name());
        }
        add(reached.value(), variable.name(), quoted, purpose, out);
        for (int i = reached.accessorsUsed(); i < variable.accessors().size(); i++) {
            add(variable.accessors().get(i).plain(), quoted, purpose, out);
        }
    }

    private void braced(Part.Braced braced, boolean quoted, Purpose purpose, Fields out) {
        Value computed = shell.code(braced);
        Parameter form = braced.form();
        if (computed != null) {
            add(computed, "", quoted, purpose, out);
            return;
        } else if (form == null) {
            throw new ExpansionError(
                    "${" + braced.source() + "}: bad substitution (neither sh's form nor code over defined variables)");
        }
        ParameterForms forms = new ParameterForms(shell, this);
        Value value = forms.subject(form);
        if (ParameterForms.givesOperand(form, value)) {
            operand(form.operand(), quoted, purpose, out);
        } else {
            String selector = form.subscript() != null ? form.subscript() : form.name();
            add(forms.result(form, value), selector, quoted, purpose, out);
        }
    }

    /** The text typed in {@code ${name:-a b}} is split, as the result of any expansion is in sh. */
    private void operand(List<Part> parts, boolean quoted, Purpose purpose, Fields out) {
        if (quoted) {
            out.data("");
        }
        for (Part part : Tildes.expand(parts, purpose == Purpose.TEXT, shell)) {
            if (purpose == Purpose.ARGUMENTS && !quoted && part instanceof Part.Text text && !text.quoted()) {
                out.split(text.text(), separators(), true);
            } else {
                add(List.of(part), quoted, purpose, out);
            }
        }
    }

    /** The selector is {@code @} or {@code *} where sh's rules for those apply. */
    private void add(@Nullable Value value, String selector, boolean quoted, Purpose purpose, Fields out) {
        boolean each = selector.equals("@");
        boolean ofSh = each || selector.equals("*");
        if (value == null) {
            if (quoted && !each) {
                out.data("");
            }
        } else if (purpose == Purpose.ARGUMENTS && value.hasItems() && (each || !quoted)) {
            boolean first = true;
            for (String item : value.items()) {
                if (!first) {
                    out.end();
                }
                first = false;
                if (quoted || !ofSh || !item.isEmpty()) {
                    out.data(item);
                }
            }
        } else if (selector.equals("*")) {
            String separators = separators();
            int end = separators.isEmpty() ? 0 : separators.offsetByCodePoints(0, 1);
            out.data(String.join(separators.substring(0, end), value.items()));
        } else if (purpose == Purpose.LINES && value.kind() == Value.Kind.LIST && !ofSh) {
            sawEmptyList |= value.items().isEmpty();
            out.data(String.join("\n", value.items()));
        } else if (quoted || value.hasItems() || value.kind() == Value.Kind.DATA) {
            out.data(value.text());
        } else if (purpose == Purpose.PATTERN) {
            out.typed(value.text());
        } else if (purpose == Purpose.ARGUMENTS && value.kind() == Value.Kind.SPLIT) {
            out.split(value.text(), separators(), false);
        } else if (!value.text().isEmpty()) {
            if (purpose == Purpose.ARGUMENTS) {
                shell.state().session().exchanges().splitNotice().used(selector, value.text());
            }
            out.data(value.text());
        }
    }

    private String separators() {
        Value value = shell.parameter("IFS");
        return value == null ? USUAL_SEPARATORS : value.text();
    }
}
