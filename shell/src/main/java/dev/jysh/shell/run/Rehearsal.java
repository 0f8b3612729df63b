package dev.jysh.shell.run;

import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.shell.expand.Value;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Parameter;
import dev.jysh.shell.syntax.Part;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Expands words without running or changing anything. What would need that stands as a description of itself. */
public final class Rehearsal extends Substitutions {
    /** Stands for each space in a description, so that splitting leaves it whole. */
    public static final char KEPT_SPACE = '\uE020';

    private final Scope scope;

    public Rehearsal(Context context) {
        super(context, null);
        scope = context.scope();
    }

    /** Reading an iterator would use it up. */
    @Override
    public @Nullable Value parameter(String name) {
        return scope.find(name) instanceof PyIterator ? described(name) : super.parameter(name);
    }

    @Override
    public Reached reach(Part.Variable variable) {
        StringBuilder typed = new StringBuilder(variable.name());
        boolean calls = false;
        for (Part.Accessor accessor : variable.accessors()) {
            typed.append(accessor.source());
            calls |= accessor.called();
        }
        return calls ? new Reached(described(typed), variable.accessors().size()) : super.reach(variable);
    }

    @Override
    public @Nullable Value code(Part.Braced braced) {
        Parameter form = braced.form();
        boolean calls = braced.source().contains("(") && (form == null || mayBeCode(form));
        return calls ? described(braced.source()) : super.code(braced);
    }

    @Override
    public void assign(String name, String text) {
        // Nothing changes in a rehearsal.
    }

    @Override
    public String output(CommandList commands) {

        return "$(" + text(commands).replace(' ', KEPT_SPACE) + ")";
    }

    @Override
    public String processFile(Part.ProcessFile file) {
        return (file.written() ? ">(" : "<(") + text(file.body()) + ")";
    }

    private static Value described(CharSequence code) {
        return Value.of(Value.Kind.DATA, "${" + code + "}");
    }

    private static String text(CommandList commands) {
        StringJoiner text = new StringJoiner("; ");
        for (CommandList.AndOr item : commands.items()) {
            text.add(item.excerpt().text());
        }
        return text.toString();
    }
}
